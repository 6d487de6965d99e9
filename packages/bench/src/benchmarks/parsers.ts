import assert from 'node:assert/strict'
import { join } from 'node:path'
import { writeSampleApp } from '../apps/apps.js'
import type { Benchmark, Comparison, Subject } from '../benchmark.js'
import { runWorker } from '../processes.js'
import type { CompileAnswer, CompileJob } from '../workers/compile.js'

function compare(parent: string, modules: number): Comparison {
  const dir = join(parent, `${modules}`)
  writeSampleApp(dir, modules)
  let expected: string | undefined
  const subject = (parser: CompileJob['parser']): Subject => ({
    name: parser,
    measure() {
      const { milliseconds, removed, outputHash } = runWorker<CompileAnswer>('compile', { parser, dir })
      // One module in four has eight logs.
      assert.equal(removed, 2 * modules)
      assert.equal(outputHash, (expected ??= outputHash))
      return { value: milliseconds }
    },
  })
  const title = `Compiling ${modules.toLocaleString('en')} modules`
  return { title, unit: 'ms', rounds: 5, subjects: [subject('acorn'), subject('oxc')] }
}

export const parsers: Benchmark = {
  name: 'parsers',
  columns: ['acorn', 'oxc'],
  prepare: async ({ dir, isTiny }) => (isTiny ? [8] : [20, 2000]).map(modules => compare(dir, modules)),
}
