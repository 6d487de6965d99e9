// The newest versions of some frameworks need Node 24, while Vitest runs on the oldest Node that logshake supports.
import { delimiter, dirname } from 'node:path'
import { test } from 'vitest'
import { run, type RunOptions } from '../../../e2e/test/support/run.js'
import { findNode24, node24Missing } from './find-node24.js'

const node24 = findNode24()
if (!node24) console.warn(`Some tests are skipped. ${node24Missing}`)

/** A test that may call `runOnNode24`. */
export const testOnNode24 = test.skipIf(!node24)

/** As `run`. A `node` that the tool starts by name is the same one. */
export function runOnNode24(file: string, options: RunOptions = {}): ReturnType<typeof run> {
  const PATH = `${dirname(node24!)}${delimiter}${process.env.PATH}`
  return run(file, { ...options, command: node24!, env: { PATH, ...options.env } })
}
