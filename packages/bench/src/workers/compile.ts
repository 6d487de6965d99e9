// The compiler alone, without a bundler, in a new process.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Compiler } from '@logshake/compiler'
import { loadConfig } from '@logshake/plugin/internal/config/load'
import { createHost } from '@logshake/plugin/internal/core/host'
import { Modules } from '@logshake/plugin/internal/core/modules'

export interface CompileJob {
  parser: 'oxc' | 'acorn'
  /** Each of its files is compiled. */
  dir: string
}

export interface CompileAnswer {
  milliseconds: number
  removed: number
  outputHash: string
}

const { parser, dir } = JSON.parse(process.argv[2]!) as CompileJob
const { settings } = await loadConfig({ config: false }, { root: dir, mode: 'production' })
const modules = new Modules(dir)
const host = createHost(modules, {
  resolve: specifier => (specifier.startsWith('.') ? join(dir, specifier) : undefined),
})
const sources = readdirSync(dir)
  .map(name => join(dir, name))
  .map(file => ({ module: modules.get(file), code: readFileSync(file, 'utf8') }))

const hash = createHash('sha1')
let removed = 0
const start = performance.now()
const compiler = new Compiler(settings, parser)
for (const source of sources) {
  const { output, findings } = await compiler.compile(source, host)
  removed += findings.sites.filter(({ verdict }) => verdict === 'removed').length
  hash.update(output?.code ?? '')
}
const answer: CompileAnswer = { milliseconds: performance.now() - start, removed, outputHash: hash.digest('hex') }
console.log(JSON.stringify(answer))
