// What stays in a bundle, and what `strict` says, when another library's calls go.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { adoptable } from '@logshake/compiler'
import { expect, test } from 'vitest'
import { build, createProject, e2eRoot, mainBundlers, run } from '../support/index.js'
import { bundle, verdictsOf } from './bundle.js'

const adopt = adoptable.filter(name => name !== 'console')

test.each([
  [
    'pino',
    `import pino from 'pino'; const log = pino({ name: 'app', level: 'debug' }); log.child({ id: 1 }).debug('GONE')`,
  ],
  ['loglevel', `import log from 'loglevel'; log.debug('GONE')`],
  ['consola', `import { consola } from 'consola'; const log = consola.withTag('app'); log.debug('GONE')`],
  ['log-lazy', `import makeLog from 'log-lazy'; const log = makeLog({ level: 'all' }); log.debug('GONE')`],
  ['logshake/log-lazy', `import { log } from 'logshake/log-lazy'; log.debug('GONE')`],
  [
    'logshake/bitlogr',
    `import { LOGR, l_array } from 'logshake/bitlogr'
    const logr_ = LOGR.get_instance().create({ labels: l_array(['NET']) }), l_ = logr_.l
    logr_.log(l_.NET, () => ['GONE'])`,
  ],
])('%s goes with its last call', async (_, source) => {
  const dir = createProject({ 'main.js': `${source}\nglobalThis.ran = true` })
  const { code } = await build('rolldown', { dir, minify: true, options: { adopt, labels: { '*': false } } })
  expect(code.trim()).toBe('globalThis.ran=!0;export{};')
})

test.each(mainBundlers)('%s drops the work after a return on a test that is held in a constant', async bundler => {
  const dir = createProject({
    'main.js': `import pino from 'pino'
      const verbose = pino().isLevelEnabled('debug')
      export function dump() { if (!verbose) return; process.stdout.write('GONE') }
      globalThis.dump = dump`,
  })
  const { code } = await build(bundler, { dir, minify: true, external: ['pino'], options: { adopt } })
  expect(code).not.toContain('GONE')
})

test('a logger stays if making it has an effect', async () => {
  const dir = createProject({
    'main.js': `import pino from 'pino'
      import winston from 'winston'
      const first = pino({}, pino.destination({ dest: 'pino.log', sync: true }))
      const second = winston.createLogger({ transports: new winston.transports.File({ filename: 'winston.log' }) })
      first.debug('GONE')
      second.debug('GONE')`,
  })
  const { file, code } = await build('rolldown', { dir, external: ['pino', 'winston'], options: { adopt } })
  expect(code).not.toContain('GONE')
  await run(file, { cwd: dir })
  expect(['pino.log', 'winston.log'].map(name => readFileSync(join(dir, name), 'utf8'))).toEqual(['', ''])
})

test.each(mainBundlers)('%s strips a drop-in that stands in through an alias', async bundler => {
  const compat = join(e2eRoot, 'node_modules/logshake/dist')
  const alias = { 'log-lazy': join(compat, 'log-lazy.js'), '@knev/bitlogr': join(compat, 'bitlogr.js') }
  const dir = createProject({
    'main.js': `import makeLog from 'log-lazy'
      import { LOGR } from '@knev/bitlogr'
      const log = makeLog({ level: 'all' })
      const logr_ = LOGR.get_instance().create({ labels: { NET: 1 } })
      log.debug('GONE')
      log.info('kept')
      logr_.log(logr_.l.NET, () => ['GONE'])`,
  })
  const { file, code } = await build(bundler, { dir, alias, options: { labels: { net: false } } })
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['kept'])
})

test("an explicit 'runtime' guards plain arguments too, and a guard is not added twice", async () => {
  const source = `import createDebug from 'debug'
    import pino from 'pino'
    import bunyan from 'bunyan'
    import loglevel from 'loglevel'
    const debug = createDebug('app'), first = pino(), second = bunyan.createLogger({ name: 'app' })
    debug('plain')
    first.debug('plain')
    second.debug('plain')
    loglevel.debug('plain')`
  const settings = { external: adopt, options: { adopt, levels: { debug: 'runtime' } } }
  const once = await bundle('rollup', { dir: createProject({ 'main.js': source }), ...settings })
  expect(verdictsOf(once.sites)).toEqual(['6 guarded', '7 guarded', '8 guarded', '9 guarded'])
  const twice = await bundle('rollup', { dir: createProject({ 'main.js': once.code }), ...settings })
  expect(twice.code).toBe(once.code)
})

const strictly = (source: string) =>
  build('rolldown', { dir: createProject({ 'main.js': source }), external: adopt, options: { adopt, strict: true } })

test.each([
  [`import winston from 'winston'; winston.debug('text', () => {})`, /does-more/],
  [`import pino from 'pino'; pino()[process.argv[2]]('text')`, /computed-method/],
  [`import createDebug from 'debug'; setTimeout(createDebug('app'))`, /logger-escapes/],
])('strict refuses %s', (source, message) => expect(strictly(source)).rejects.toThrow(message))

test('strict accepts settings, and calls that the config keeps', async () => {
  const { code } = await strictly(`import createDebug from 'debug'
    import winston from 'winston'
    createDebug.enable('app')
    winston.createLogger({ format: winston.format.json() }).info('kept').debug('GONE')`)
  expect(code).toMatch(/enable.*kept/s)
  expect(code).not.toContain('GONE')
})
