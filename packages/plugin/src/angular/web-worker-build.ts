// The process that web-workers.ts starts.
import { createWriteStream } from 'node:fs'
import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import { deserialize, serialize } from 'node:v8'
import type { Findings } from '@logshake/compiler'
import type { BuildFailure, Plugin } from 'esbuild'
import { setUpEsbuild } from '../esbuild/plugin.js'
import { answerDescriptor, type WorkerAnswer, type WorkerJob } from './web-workers.js'

const { esbuild, context, options } = deserialize(await buffer(process.stdin)) as WorkerJob
const { build } = createRequire(import.meta.url)(esbuild) as typeof import('esbuild')
const findings: Findings[] = []
const plugin: Plugin = {
  name: 'logshake',
  setup: hooks => setUpEsbuild({}, hooks, { ...context, collect: found => void findings.push(found) }),
}
const result = await build({ ...options, plugins: [plugin] }).catch((failure: BuildFailure) => {
  if (!failure.errors) throw failure
  return { errors: failure.errors, warnings: failure.warnings }
})
createWriteStream('', { fd: answerDescriptor }).end(serialize({ result, findings } satisfies WorkerAnswer))
