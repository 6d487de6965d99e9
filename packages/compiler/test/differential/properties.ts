import { deepStrictEqual, ok } from 'node:assert'
import type { Findings } from '../../src/index.js'
import { compileAll } from './compile.js'
import type { Program } from './generate/program.js'
import type { Outcome, Runner } from './runner.js'

/** Throws if the program breaks a property. Gives what the compiler found. */
export async function checkProgram(program: Program, runner: Runner): Promise<Findings[]> {
  const { config, source, reference, removed } = program
  const expected = await runner.run(reference)
  deepStrictEqual(expected.crashes, [], 'The generator made a program that throws')

  const { files, findings } = await compileAll(source.files, config, 'oxc')
  const diagnostics = findings.flatMap(file => file.diagnostics)
  ok(!diagnostics.some(({ code }) => code === 'parse-failed'), 'The compiler refuses the source')

  const actual = await runner.run({ ...source, files })
  deepStrictEqual(actual.crashes, [], 'The output does not parse, or throws')
  deepStrictEqual(actual.events, expected.events, 'The output behaves differently')
  checkSites(actual, program)

  const output = Object.values(files).join('\n')
  const survivors = removed.filter(({ tag }) => output.includes(tag))
  deepStrictEqual(
    survivors.filter(({ isProvable }) => isProvable),
    [],
    'Text of a removed call remains',
  )
  if (config.strict && !diagnostics.some(({ severity }) => severity === 'error'))
    deepStrictEqual(survivors, [], 'A removed call survives, and strict raises nothing')

  const skipping = await compileAll(source.files, config, 'oxc', true)
  deepStrictEqual(skipping.files, files, 'Skipping what no logger arrives in changes the output')
  deepStrictEqual(
    skipping.findings.flatMap(file => file.diagnostics),
    diagnostics,
    'Skipping changes the diagnostics',
  )
  const ahead = await compileAll(source.files, config, 'oxc', true, true)
  deepStrictEqual(ahead.files, files, 'Reading ahead of the build changes the output')
  await checkAbridging(program)
  if (!program.features.has('TypeScript'))
    deepStrictEqual((await compileAll(source.files, config, 'acorn')).files, files, 'The parsers disagree')
  // A direct eval makes the compiler careful, so a second pass can do more once one has gone with a removed call.
  const evals = (texts: Record<string, string>) => Object.values(texts).join().split('eval(').length
  if (evals(files) === evals(source.files))
    deepStrictEqual((await compileAll(files, config, 'oxc')).files, files, 'Compiling again changes the output')
  return findings
}

const padding = `\nfunction padding() {\n  /* ${'.'.repeat(9000)} */\n}\n`

/** Makes each module long enough to be parsed in parts, and asks for a full report. */
async function checkAbridging({ config, source }: Program): Promise<void> {
  const long = Object.fromEntries(Object.entries(source.files).map(([path, code]) => [path, code + padding]))
  const outcomeOf = async (isOneOff: boolean) => {
    const { files, findings } = await compileAll(long, { ...config, findEscapes: true }, 'oxc', isOneOff)
    const found = findings.flatMap(({ sites, escapes, diagnostics }) => [...sites, ...escapes, ...diagnostics])
    return { files: Object.values(files).map(code => code.replace(padding, '')), found }
  }
  deepStrictEqual(await outcomeOf(true), await outcomeOf(false), 'Parsing modules in parts changes the result')
}

/** A call's first argument holds its tag, so that is the first tag after its site. */
function checkSites({ sites }: Outcome, { config, source }: Program): void {
  if (!config.sites) deepStrictEqual(sites, [], 'Records carry a site although sites are off')
  for (const { file, line, column, tag } of sites) {
    const rest = source.files[file]!.split(/\r\n?|[\n\u2028\u2029]/)
      .slice(line - 1)
      .join('\n')
      .slice(column - 1)
    ok(/^[\w([]/.test(rest) && (!tag || /tag\d+_/.exec(rest)?.[0] === tag), 'A record carries the wrong site')
  }
}
