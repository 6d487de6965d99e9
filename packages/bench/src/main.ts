import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { benchmarks } from './benchmarks/index.js'
import { writeFiles } from './files.js'
import { measure, type Measured } from './measure.js'
import { writeChart, writeSection } from './show/page.js'
import { matrixOf, sectionOf, targetsOf } from './show/tables.js'

const usage = `Usage: npm run bench -- [name ...] [--tiny] [--write]

  name     ${benchmarks.map(({ name }) => name).join(', ')}. Default: all
  --tiny   one round of very little work: every check runs, and the times mean nothing
  --write  put the figures into docs/performance.md; its chart needs disabled, vite and bytes`

function refuse(problem: string): never {
  console.error(`${problem}\n\n${usage}`)
  process.exit(2)
}

function readArguments(): { names: string[]; tiny?: boolean; write?: boolean; help?: boolean } {
  try {
    const flag = { type: 'boolean' } as const
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { tiny: flag, write: flag, help: flag },
    })
    return { ...values, names: positionals }
  } catch (error) {
    refuse((error as Error).message)
  }
}

/** Outside the repository, so that no bundler finds its package.json or tsconfig.json. */
function createWorkspace(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'logshake-bench-')))
  process.on('exit', () => rmSync(root, { recursive: true, force: true }))
  process.on('SIGINT', () => process.exit(130))
  writeFiles(root, { 'package.json': '{ "private": true, "type": "module" }' })
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(root, 'node_modules'), 'junction')
  return root
}

const { names, tiny: isTiny = false, write, help } = readArguments()
if (help) {
  console.log(usage)
  process.exit()
}
const unknown = names.find(name => !benchmarks.some(benchmark => benchmark.name === name))
if (unknown) refuse(`There is no benchmark "${unknown}".`)
if (write && isTiny) refuse('The times of --tiny mean nothing, so they are not written. Leave one of the two out.')

process.env.NODE_ENV = 'production'
const root = createWorkspace()
const results = new Map<string, Measured[]>()
for (const { name, columns, matrix, prepare } of benchmarks) {
  if (names.length > 0 && !names.includes(name)) continue
  console.log(`## ${name}\n`)
  const measured: Measured[] = []
  for (const comparison of await prepare({ dir: join(root, name), isTiny })) {
    measured.push(await measure(isTiny ? { ...comparison, rounds: 1 } : comparison))
  }
  results.set(name, measured)
  const section = matrix ? matrixOf(measured, matrix) : sectionOf(measured, columns)
  console.log(`${section}\n`)
  const targets = targetsOf(measured)
  if (targets) console.log(`${targets}\n`)
  if (write) writeSection(name, section)
}
if (write) writeChart(results)
