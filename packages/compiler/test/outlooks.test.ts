import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openFiles } from './project.js'

const outlookOf = ({ compiler, moduleAt, files, host }, path) =>
  compiler.skipping.outlookOf({ module: moduleAt(path), code: files[path] }, host)

function edit(project, path, code) {
  project.files[path] = code
  project.compiler.invalidate(path)
}

const outcomeOf = ({ code, sites = [], escapes = [], diagnostics = [] }: any) => ({ code, sites, escapes, diagnostics })

const chain = {
  'main.js': `import { value } from './barrel.js'; value.debug(1)`,
  'barrel.js': `export * from './leaf.js'; export { log } from './log.js'`,
  'leaf.js': 'export const value = 1',
  'new.js': 'export const more = 1',
}

test.each([
  ['leaf.js', 'export const value = 2'],
  ['leaf.js', `import { log } from './log.js'; log.info('x'); export const value = 2`],
  ['leaf.js', `export { more as value } from './new.js'`],
  ['leaf.js', 'export const value = ((('],
  ['barrel.js', `export { log } from './log.js'; export * from './leaf.js'`],
  ['style.css', ''],
])('no new search follows when %s becomes %s', async (path, code) => {
  const project = openFiles(chain)
  const before = await outlookOf(project, 'main.js')
  edit(project, path, code)
  const peeked = new Set()
  project.host.peek = ({ id }) => (peeked.add(id), project.files[id])
  expect(await outlookOf(project, 'main.js')).toEqual({ ...before, isQuiet: true })
  expect([...peeked].filter(id => id !== path && id !== 'new.js')).toEqual([])
})

test('a dev server reads what is behind a vast installed barrel only if a call leads there', async () => {
  const parts = Array.from({ length: 100 }, (_, at) => `part${at}.js`)
  const project = openFiles(
    {
      ...Object.fromEntries(parts.map((part, at) => [`node_modules/kit/${part}`, `export const part${at} = console`])),
      'node_modules/kit/index.js': parts.map(part => `export * from './${part}'`).join('\n'),
      'shows.js': `import { part1 } from 'kit'; export const view = <part1.Icon />`,
      'calls.js': `import { part2 } from 'kit'; part2.debug(1)`,
    },
    { adopt: ['console'] },
  )
  Object.assign(project.host, { loadsOnDemand: true })
  const verdictsOf = async path =>
    (await outlookOf(project, path), await project.compile(path, undefined, { hasOutlook: true })).verdicts
  expect(await verdictsOf('shows.js')).toEqual([])
  expect(project.asked.join()).not.toContain('part')
  expect(await verdictsOf('calls.js')).toEqual(['removed'])
  expect((await outlookOf(project, 'node_modules/kit/index.js')).isQuiet).toBe(false)
})

test('a kept result is that of the full compile, for as long as its outlook and its dependencies stay', async () => {
  const paths = ['0.js', '1.js', '2.js', '3.js']
  const bodies = [
    () => 'export const a = 1, b = 2',
    () => 'export function a(value) { all.push(value) }; export const b = 2',
    () => 'export const a = value => value, b = 2',
    () => `export { log as a } from './log.js'; export const b = 2`,
    () => `import { log } from './log.js'; export const a = 1, b = log.child('b')`,
    () => 'export const a = console, b = text => console.debug(text)',
    from => `export * from './${from}'`,
    from => `export * as a from './${from}'; export const b = 2`,
    from => `import { a } from './${from}'; register(a)`,
    from => `export { a as b, b as a } from './${from}'`,
    from => `import { a as use } from './${from}'; import { log } from './log.js'; export const a = 1, b = use(log)`,
    from => `import { a, b } from './${from}'; a.debug(1); b.debug(2); b('text')`,
    from => `import * as all from './${from}'; all.b.debug(1); export const { a } = all`,
    from => `const { a, b } = await import('./${from}'); a.debug(1); export { b }`,
  ]
  // A long module is parsed in parts.
  const rests = ['', '', `\nfunction rest() { return '${'x'.repeat(6000)}' }`]
  const code = fc
    .tuple(fc.constantFrom(...bodies), fc.constantFrom(...paths), fc.constantFrom(...rests))
    .map(([body, from, rest]) => body(from).replaceAll('; ', ';\n') + rest)
  const edits = fc.array(fc.tuple(fc.constantFrom(...paths), code), { minLength: 6 })
  const settings = fc.record({ adopt: fc.constantFrom([], ['console'], ['auto', 'console']), strict: fc.boolean() })
  const property = fc.asyncProperty(fc.tuple(code, code, code, code), edits, settings, fc.boolean(), async (...run) => {
    const [codes, changes, given, loadsOnDemand] = run
    const project = openFiles(Object.fromEntries(paths.map((path, at) => [path, codes[at]])), given)
    Object.assign(project.host, { loadsOnDemand })
    const kept = new Map()
    for (const [edited, text] of changes) {
      edit(project, edited, text)
      for (const path of paths) {
        const earlier = kept.get(path)
        const outlook = await outlookOf(project, path)
        const holds =
          earlier &&
          ![path, ...earlier.dependencies].includes(edited) &&
          (earlier.outlook.generation === outlook.generation || earlier.outlook.arrivals === outlook.arrivals)
        if (!holds) {
          const result = outlook.isQuiet
            ? { dependencies: [] }
            : await project.compile(path, undefined, { hasOutlook: true })
          kept.set(path, { ...result, outlook })
        }
        expect(outcomeOf(kept.get(path))).toEqual(outcomeOf(await openFiles(project.files, given).compile(path)))
      }
    }
  })
  await fc.assert(property, { numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 100), seed: 1 })
})
