// What is true of each logging library: its own code, its order of levels, and its older versions.
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { allBundlers, build, createProject, e2eRoot, run } from '../support/index.js'

async function linesOf(source, options, external = ['winston', 'consola', 'pino']) {
  const { file } = await build('rolldown', { dir: createProject({ 'main.js': source }), external, options })
  return (await run(file)).lines
}

test('with console adopted, a logging package that is not still prints its errors', async () => {
  const source = `import log4js from 'log4js'
    import winston from 'winston'
    const appenders = { out: { type: 'console', layout: { type: 'messagePassThrough' } } }
    log4js.configure({ appenders, categories: { default: { appenders: ['out'], level: 'warn' } } })
    log4js.getLogger().fatal('from log4js')
    const transports = [new winston.transports.Console({ forceConsole: true })]
    winston.createLogger({ format: winston.format.printf(({ message }) => message), transports }).error('from winston')
    console.debug('GONE')`
  const options = { adopt: ['console'], overrides: [{ files: '**/node_modules/**', stripBelow: 'error' }] }
  expect(await linesOf(source, options, [])).toEqual(['from log4js', 'from winston'])
})

const winstonWith = options => `import winston from 'winston'
  const format = winston.format.printf(({ message }) => message)
  const log = winston.createLogger({ ${options}, format, transports: [new winston.transports.Console()] }).child({})`
const pinoWith = options => `import pino from 'pino'
  const log = pino({ ${options} }, { write: line => console.log(JSON.parse(line).msg) }).child({})`

const loggers = {
  winston: [winstonWith(`level: 'silly'`), 'info http verbose debug silly'],
  "winston's cli": [winstonWith(`levels: winston.config.cli.levels, level: 'silly'`), 'info debug verbose silly'],
  "winston's syslog": [winstonWith(`levels: winston.config.syslog.levels, level: 'debug'`), 'crit error notice info'],
  'a custom winston': [
    winstonWith(`levels: { http: 0, debug: 1, warn: 2, info: 3 }, level: 'info'`),
    'http debug warn info',
  ],
  consola: [
    `import { createConsola } from 'consola'
    const log = createConsola({ level: Infinity, reporters: [{ log: ({ args }) => console.log(args[0]) }] })`,
    'debug trace verbose',
  ],
  'a custom pino': [
    pinoWith(`customLevels: { trace: 3, info: 2, debug: 1 }, useOnlyCustomLevels: true, level: 'debug'`),
    'trace info debug',
  ],
  'a descending pino': [
    pinoWith(`customLevels: { info: 1, debug: 2 }, useOnlyCustomLevels: true, levelComparison: 'DESC', level: 'debug'`),
    'info debug',
  ],
}

test.each([
  ['winston', { stripBelow: 'debug' }, 'info http verbose debug'],
  ['winston', { stripBelow: 'verbose' }, 'info http verbose'],
  ['winston', { stripBelow: 'trace' }, 'info http verbose debug'],
  ['winston', { stripBelow: 'silly', levels: { verbose: false } }, 'info http debug silly'],
  ["winston's cli", { stripBelow: 'debug' }, 'info debug'],
  ["winston's syslog", { stripBelow: 'warn' }, 'crit error notice'],
  ['a custom winston', { stripBelow: 'warn' }, 'http debug warn'],
  ['consola', { stripBelow: 'trace' }, 'debug trace'],
  ['consola', { stripBelow: 'verbose' }, 'debug trace verbose'],
  ['a custom pino', { stripBelow: 'info' }, 'trace info'],
  ['a descending pino', { stripBelow: 'info' }, 'info'],
])('%s with %j keeps %s', async (name, toggles, kept) => {
  const [setup, methods] = loggers[name]
  const calls = methods.split(' ').map(method => `log.${method}('${method}')`)
  const lines = await linesOf([setup, ...calls].join('\n'), { adopt: ['winston', 'consola', 'pino'], ...toggles })
  expect(lines.join(' ')).toBe(kept)
})

test("winston's tests and its log method follow its order", async () => {
  const source = `${loggers.winston[0]}
    log.log('verbose', 'by name'); log.log({ level: 'verbose', message: 'by entry' })
    console.log(log.isVerboseEnabled(), log.isLevelEnabled('verbose'), log.isSillyEnabled())`
  expect(await linesOf(source, { adopt: ['winston'], stripBelow: 'debug' })).toEqual([
    'by name',
    'by entry',
    'true true false',
  ])
})

function projectWithConsola(installed) {
  const dir = createProject({
    'main.js': `import logger from 'consola'; import './other.cjs'; logger.debug('GONE'); console.log(typeof consola)`,
    'other.cjs': `const logger = require('consola'); logger.debug('GONE')`,
  })
  mkdirSync(join(dir, 'node_modules'))
  symlinkSync(realpathSync(join(e2eRoot, 'node_modules', installed)), join(dir, 'node_modules/consola'), 'junction')
  return dir
}

test.each(allBundlers)('%s keeps consola 2, which sets a global when it loads, and drops consola 3', async bundler => {
  const options = { adopt: ['consola'] }
  const older = await build(bundler, { dir: projectWithConsola('consola-2'), options })
  expect(older.code).not.toContain('GONE')
  expect((await run(older.file)).lines).toEqual(['object'])
  const newer = await build(bundler, { dir: projectWithConsola('consola'), options })
  expect(newer.code).not.toMatch(/GONE|withTag/)
})

test.each(['rollup', 'rolldown', 'esbuild'])(
  'in %s, the installed version of an external package counts',
  async bundler => {
    const settings = { options: { adopt: ['consola'] }, external: ['consola'] }
    const imports = async installed =>
      /["']consola["']/.test((await build(bundler, { dir: projectWithConsola(installed), ...settings })).code)
    expect([await imports('consola-2'), await imports('consola')]).toEqual([true, false])
  },
)
