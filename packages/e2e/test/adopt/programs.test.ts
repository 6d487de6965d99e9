// Each program uses a real library. It is bundled with and without the plugin, and both bundles are run.
// A comment at the end of a line gives the verdicts of its sites. Output with the word GONE comes from a removed
// call, and output with IDLE from an argument that a guard saves; all other output must stay as it is.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'
import { bundle, verdictsOf } from './bundle.js'

const external = ['pino', 'pino/browser.js', 'bunyan', 'winston', 'log4js', 'loglevel', 'consola']
const quietDb = { overrides: [{ loggers: ['db', 'db.*', '*:db'], stripBelow: 'error' }] }
const labels = { labels: { NET: false, DISK: false } }

const programs: [file: string, options: object, source?: [string, string]][] = [
  ['console', { adopt: ['console'] }],
  ['debug', { adopt: ['debug'], stripBelow: 'silly', overrides: [{ loggers: ['app:db'], levels: { debug: false } }] }],
  ['pino', { adopt: ['pino'], ...quietDb }],
  ['pino-browser', { adopt: ['pino'] }],
  ['bunyan', { adopt: ['bunyan'], ...quietDb }],
  ['winston', { adopt: ['winston'], ...quietDb }],
  ['log4js', { adopt: ['log4js'], ...quietDb }],
  ['loglevel', { adopt: ['loglevel'], ...quietDb }],
  ['consola', { adopt: ['consola'], ...quietDb }],
  ['log-lazy', { adopt: ['log-lazy'] }],
  ['log-lazy', {}, ['log-lazy', 'logshake/log-lazy']],
  ['bitlogr', { adopt: ['bitlogr'], ...labels }],
  ['bitlogr', labels, ['@knev/bitlogr', 'logshake/bitlogr']],
  ['bitlogr-older', labels],
  ['terminal', { maxVerbosity: 1, overrides: [{ loggers: ['quiet'], maxVerbosity: 0 }] }],
]

const read = (name: string) => readFileSync(new URL(`fixtures/programs/${name}.js`, import.meta.url), 'utf8')

async function outputOf(file: string) {
  const { stdout, stderr } = await run(file, { env: { DEBUG_HIDE_DATE: '1' } })
  // BitLOGR prints a random number, and the runtime says when a flag asks for what the build removed.
  return `${stdout}${stderr}`.split('\n').filter(line => !/^creating LOGR|^logshake: the filter asks/.test(line))
}

test.each(programs)('%s with %j loses only the output that the config removes', async (name, options, rename) => {
  const source = rename ? read(name).replaceAll(`'${rename[0]}'`, `'${rename[1]}'`) : read(name)
  const dir = createProject({ 'main.js': source, 'probe.js': read('probe') })
  const plain = await bundle('rolldown', { dir, external, options: false })
  const built = await bundle('rolldown', { dir, external, options: { ...options } })

  const expected = source.split('\n').flatMap((line, index) => {
    const verdicts = /\/\/ ((?:removed|guarded|inlined|left).*)$/.exec(line)?.[1]
    return verdicts?.split(', ').map(verdict => `${index + 1} ${verdict}`) ?? []
  })
  expect(verdictsOf(built.sites).sort()).toEqual(expected.sort())
  expect(built.code).not.toContain('GONE')

  const [before, after] = await Promise.all([outputOf(plain.file), outputOf(built.file)])
  expect(before.join()).toContain('GONE')
  expect(before.join().includes('IDLE')).toBe(source.includes('IDLE'))
  expect(after).toEqual(before.filter(line => !/GONE|IDLE/.test(line)))
})

test('nothing is adopted by default', async () => {
  const names = [
    'console',
    'debug',
    'pino',
    'bunyan',
    'winston',
    'log4js',
    'loglevel',
    'consola',
    'log-lazy',
    'bitlogr',
  ]
  const dir = createProject({
    ...Object.fromEntries([...names, 'probe'].map(name => [`${name}.js`, read(name)])),
    'main.js': names.map(name => `import './${name}.js'`).join('\n'),
  })
  const built = await bundle('rolldown', { dir, external, options: { labels: { '*': false } } })
  expect(built.sites).toEqual([])
  expect(built.code).toBe((await bundle('rolldown', { dir, external, options: false })).code)
})
