import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { build, createProject, mainBundlers, run } from '../support/index.js'
import { bundle } from './bundle.js'

const imports = `import { configure, createLogger, flush } from 'logshake'\n`
const program = (body: string) => join(createProject({ 'main.js': imports + body }), 'main.js')
const count = (output: string, part: string) => output.split(part).length - 1

describe('a thunk whose promise rejects', () => {
  const dir = createProject({
    'main.js': `${imports}
      import makeLog from 'logshake/log-lazy'
      import { say } from 'logshake/terminal'
      process.on('unhandledRejection', error => console.log('unhandled', error.message))
      const log = createLogger('app', { sink() {} })
      const fail = async text => { throw new Error(text) }
      log.info(async () => { throw new Error('async') })
      log.info(() => fail('unwrapped'))
      log.info(() => { const text = 'block'; return fail(text) })
      log.log('warn', () => Promise.reject(new Error('chosen')))
      log.info(() => ({ then() { console.log('started') }, catch() { console.log('started') } }))
      makeLog({ log: { info() {} } }).info(() => fail('drop-in'))
      say(0, '%c', () => fail('say'))
      const own = fail("the program's own")
      log.info(own, () => String(1))`,
  })

  test.each(['no bundler', ...mainBundlers])('is reported once, and the program goes on: %s', async bundler => {
    const file = bundler === 'no bundler' ? join(dir, 'main.js') : (await build(bundler, { dir })).file
    const { lines, stderr } = await run(file)
    expect([lines.filter(Boolean), count(stderr, 'thunk failed')]).toEqual([["unhandled the program's own"], 1])
  })
})

describe('an async sink that logs after an await', () => {
  const looping = (pause: string, echoes: string) => `
    const log = createLogger('app')
    const got = []
    configure({ sink: async ({ args: [text] }) => { await ${pause}; got.push(text); ${echoes} } })
    for (let index = 0; index < 20; index++) {
      log.info('other')
      await new Promise(resolve => setTimeout(resolve))
    }
    await flush()
    console.log(got.filter(text => text === 'other').length)`
  const [one, two] = [`log.info('echo')`, `log.info('echo'); log.child('more').warn('echo')`]

  test.each([
    ['null', one],
    ['null', two],
    ['new Promise(resolve => setTimeout(resolve, 5))', two],
  ])('is cut off after %s and %s, and gets every other log', async (pause, echoes) => {
    const { lines, stderr } = await run(program(looping(pause, echoes)))
    expect([lines, count(stderr, 'was cut off')]).toEqual([['20'], 1])
  })

  test.each([one, two])('is cut off on a host that cannot follow awaits: %s', async echoes => {
    const quiet = 'process.getBuiltinModule = undefined; console.info = () => {}\n'
    const code = bundle(imports + looping('null', echoes.replace('.warn', '.info')).replace('< 20', '< 2'))
    const { lines, stderr } = await run(join(createProject({ 'main.js': quiet + code }), 'main.js'))
    expect([lines, count(stderr, 'was cut off')]).toEqual([['2'], 1])
  })

  test.each(['', 'process.getBuiltinModule = undefined'])('is not suspected in a busy program %s', async host => {
    const { lines, stderr } = await run(
      program(`${host}
        let got = 0
        configure({ sink: async () => { await null; got++ } })
        const log = createLogger()
        for (let index = 0; index < 5000; index++) log.info('burst')
        for (let index = 0; index < 5000; index++) { log.info('step'); await new Promise(setImmediate) }
        console.log(got)`),
    )
    expect([lines, stderr]).toEqual([['10000'], ''])
  })
})

test.concurrent.each([
  ['a timer', 'sink', 'setTimeout(echo)'],
  ['an immediate', 'sink', 'setImmediate(echo)'],
  ['a promise that it keeps to itself', 'sink', 'Promise.resolve().then(() => [echo(), echo()])'],
  ['another sink', 'sink', "setImmediate(() => createLogger('', { sink: relay }).info())"],
  ['its stream', "redact(['a'], jsonSink({ stream: { write: sink } }))", 'queueMicrotask(echo)'],
])('a sink that logs later through %s is cut off, and gets every other log', async (_, sink, later) => {
  const { lines, stderr } = await run(
    program(`import { jsonSink, redact } from 'logshake/sinks'
      const log = createLogger('app')
      const echo = () => log.info('echo')
      const relay = () => void setImmediate(echo)
      let got = 0
      const sink = given => { got += JSON.stringify(given).includes('other'); ${later} }
      configure({ sink: ${sink} })
      for (let index = 0; index < 200; index++) { log.info('other'); await new Promise(setImmediate) }
      console.log(got)`),
  )
  expect([lines, count(stderr, 'was cut off')]).toEqual([['200'], 1])
})

test('async functions that reject where none is awaited end nothing, and their errors show no keys', async () => {
  const { lines, stderr } = await run(
    program(`import { addFields, jsonSink, map, redact, textSink, when } from 'logshake/sinks'
      const fail = async () => { throw Object.assign(new Error('no'), { token: 'SEC' + 'RET' }) }
      const stream = { write() {} }
      const json = jsonSink({ stream })
      const text = textSink({ stream, time: fail, level: fail, formatNumber: fail })
      for (const sink of [addFields(fail, json), when(fail, json), map(fail, json), redact(['**.a'], json), text]) {
        const log = createLogger('', { sink }).child({}, { serializers: { user: fail } })
        log.info({ user: 1, cart: { toJSON: fail } }, 'got', 1, fail)
        log.log({ token: 'SEC' + 'RET' })
      }
      setTimeout(() => console.log('alive'))`),
  )
  expect([lines, stderr]).toEqual([['alive'], expect.not.stringContaining('SECRET')])
})

describe('the default sink on a pipe that nobody reads yet', () => {
  const file = program(`const log = createLogger('app')
    for (let index = 0; index < 1000; index++) log.info('x'.repeat(1000))
    console.error('written')
    await flush()
    process.exit(0)`)

  async function start() {
    const child = spawn(process.execPath, [file])
    const exit = once(child, 'exit')
    await once(child.stderr, 'data')
    return { child, exit }
  }

  test('has written every line when `flush` resolves', async () => {
    const { child, exit } = await start()
    expect([count(await text(child.stdout), '\n'), await exit]).toEqual([1000, [0, null]])
  })

  test('neither hangs nor fails when the reader goes away', async () => {
    const { child, exit } = await start()
    child.stdout.destroy()
    expect(await exit).toEqual([0, null])
  })
})

test('the default sink prints a message and its fields whole, whatever placeholders it holds', async () => {
  const { lines } = await run(
    program(`for (const log of [createLogger().child({ id: 7 }), createLogger('%d').child({ id: 7 }), createLogger('a')]) {
      log.info('GET /caf%c3%a9 100%% %')
      log.info('%d%% of %s %o', 0)
    }`),
  )
  const messages = ['GET /caf%c3%a9 100%% %', '0% of %s %o']
  expect(lines).toEqual([
    ...messages.map(message => `${message} { id: 7 }`),
    ...messages.map(message => `[%d] ${message} { id: 7 }`),
    ...messages.map(message => `[a] ${message}`),
  ])
})

test('LOGSHAKE takes exact sets, and reports a bad one', async () => {
  const file = program(`for (const log of [createLogger('app'), createLogger('db')])
    console.log(...['error', 'warn', 'debug', 'trace'].filter(log.enabled))`)
  const { lines, stderr } = await run(file, { env: { LOGSHAKE: '(Error | debug),db=(trace),(loud)' } })
  expect([lines, stderr]).toEqual([['error debug', 'trace'], expect.stringContaining('bad filter (loud)')])
})
