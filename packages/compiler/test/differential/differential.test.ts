import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { generateProgram, seeds } from './generate/program.js'
import { features } from './generate/scope.js'
import { checkProgram } from './properties.js'
import { Runner } from './runner.js'

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 200)
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1)

const runner = new Runner()
afterAll(() => runner.close())

/** Has fast-check print a failing program as its files, and not as the numbers that it came from. */
const programs = seeds.map(numbers => {
  const program = generateProgram(numbers)
  const { config, source } = program
  const files = Object.entries(source.files).map(([path, code]) => `\n--- ${path}\n${code}`)
  return {
    ...program,
    [fc.toStringMethod]: () => `${JSON.stringify(config)}\nfilter: ${source.filter}${files.join('')}`,
  }
})

test('a compiled program does what the uncompiled one does under the matching filter', { timeout: 0 }, async () => {
  const verdicts = new Set<string>()
  const generated = new Set<string>()
  const property = fc.asyncProperty(programs, async program => {
    for (const feature of program.features) generated.add(feature)
    for (const { sites } of await checkProgram(program, runner)) for (const site of sites) verdicts.add(site.verdict)
  })
  await fc.assert(property, { numRuns, seed })
  expect([...verdicts].sort()).toEqual(['guarded', 'inlined', 'left', 'removed'])
  expect(generated).toEqual(new Set(features))
})
