import { expect, test } from 'vitest'
import { compileOne } from './project.js'

test.each([
  ["socket.on('data', () => note(1))", 'removed'],
  ["socket.once('data', function () { return note(1) })", 'removed'],
  ["node.addEventListener('click', () => note(1), true)", 'removed'],
  ['const timer = window.setTimeout(() => note(1), 5)', 'removed'],
  ['app.listen(80, () => note(1))', 'removed'],
  ['process.nextTick(() => note(1))', 'removed'],
  ['work().then(() => note(1)).catch(fail).finally(end)', 'removed'],
  ['work().then(() => note(1)).catch(fail).then(use)', 'value-used'],
  ['use(work().then(() => note(1)).catch(fail))', 'value-used'],
  ['setTimeout(use, 5, () => note(1))', 'value-used'],
  ['clock.setTimeout(() => note(1))', 'value-used'],
  ['query.on(() => note(1))', 'value-used'],
  ["socket.on('data', () => use(function () { return note(1) }))", 'value-used'],
])('%s is %s', async (source, verdict) => {
  expect((await compileOne(source, { calls: { note: 'debug' } })).verdicts).toEqual([verdict])
})

const winston = "import winston from 'winston'; const logger = winston.createLogger();"

test.each([
  [`${winston} use({ write: text => logger.info(text) })`, 0],
  [`${winston} use({ write(text) { return logger.debug(text) } })`, 0],
  [`${winston} use(text => text && logger.log('info', text))`, 0],
  [`${winston} work().catch(logger.error); use(() => logger.close()); await logger.info('text')`, 0],
  [`${winston} work().catch(logger.debug)`, 1],
  [`${winston} use(() => winston.loggers.get('db'))`, 1],
  ["import log from 'loglevel'; import prefix from 'loglevel-plugin-prefix'; prefix.reg(log); prefix.apply(log)", 0],
  ["import log from 'loglevel'; import other from 'other'; other.reg(log)", 1],
  [`${winston} use(logger.info('text'))`, 1],
  [`${winston} use(() => logger.child({}))`, 1],
  ["import util from 'node:util'; use({ ...util })", 0],
  ["import util from 'node:util'; use(util.debuglog('db'))", 1],
])('%s has %d errors under strict', async (source, count) => {
  const { diagnostics } = await compileOne(source, { adopt: ['winston', 'debuglog', 'loglevel'], strict: true })
  expect(diagnostics).toHaveLength(count)
})
