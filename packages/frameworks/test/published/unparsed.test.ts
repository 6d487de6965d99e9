// A file that only logs is compiled from its text. Here published files get such logs, among their own statements.
import { Compiler } from '@logshake/compiler'
import { walk } from 'estree-walker'
import { parseSync } from 'vite'
import { expect, test, vi } from 'vitest'
import { Files } from '../../../compiler/src/2-analyze/modules/files.js'
import { plainSettings, sourcesIn } from './sources.js'

const logger = { id: 'added-log', path: 'added-log.js', package: undefined, isDependency: false }
const loggerCode = `import { createLogger } from 'logshake'\nexport const added = createLogger('app')`
const modes = [{}, { hasLaterTools: true }, { hasLaterTools: true, mayMeetEsbuild: true }, { mayLeaveBlanks: true }]
const calls = [
  () => `added.debug('text')`,
  name => `added.debug('text', ${name})`,
  name => `added.trace(() => \`size \${${name}.size}\`)`,
  name => `added.debug({ ${name} }, "text")`,
]

/** Puts a log before one statement, about a name in that statement. `choice` decides which. */
function withLog(path: string, code: string, choice: number): string | undefined {
  const statements: any[] = []
  walk(parseSync(path, code).program as any, {
    enter(node: any) {
      if (/(?<!Block)Statement$|^VariableDeclaration$/.test(node.type)) statements.push(node)
      else if (node.type === 'Identifier' && statements.length) statements.at(-1).about ??= node.name
    },
  })
  const { start, about = 'self' } = statements[(choice * 7919) % statements.length] ?? {}
  if (start === undefined) return undefined
  const log = calls[choice % calls.length](about) + [';\n', '\n', '; '][choice % 3]
  const result = `import { added } from './added-log.js'\n${code.slice(0, start)}${log}${code.slice(start)}`
  return parseSync(path, result).errors.length ? undefined : result
}

test.each(['three/src', 'svelte/src', 'rxjs/src'])('%s gives the same result without a parser', async folder => {
  const parsing = vi.spyOn(Files.prototype, 'withoutExports')
  const { sources, host: published } = sourcesIn(folder)
  const peek = module => (module === logger ? loggerCode : published.peek(module))
  const resolve = async (specifier, importer) =>
    specifier === './added-log.js' ? logger : published.resolve(specifier, importer)
  const host = { resolve, peek, read: async module => peek(module) }
  const settings = { ...plainSettings, stripBelow: 'info', platform: 'browser', adopt: [] }
  const [fast, full] = [new Compiler(settings), new Compiler(settings)]
  const outcomeOf = ({ output, findings: { sites, labels, diagnostics } }) => [output?.code, sites, labels, diagnostics]

  let unparsed = 0
  for (const [index, { module, code: original }] of sources.entries()) {
    const code = withLog(module.path, original, index)
    if (!code) continue
    const source = { module, code, ...modes[(index >> 2) % modes.length] }
    await fast.skipping.isQuiet(source, host)
    parsing.mockClear()
    const compiled = await fast.compile({ ...source, isOneOff: true }, host)
    if (!parsing.mock.calls.length && fast.skipping.lookAhead.plainCandidatesIn(module, code)) unparsed++
    expect(outcomeOf(compiled), module.path).toEqual(outcomeOf(await full.compile(source, host)))
  }
  expect(unparsed).toBeGreaterThan(sources.length / 10)
})
