// A second thread takes a share of the files that the look ahead reads. No build may depend on it.
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, run } from '../support/index.js'

/** The ways in which a file can come by a log, or by none. Each kind stands all over the queue. */
const kinds = [
  n => `import { twice } from './maths.js'\nexport default () => twice(${n})`,
  n => `import { say as tell } from './log.js'\nexport default () => tell('GONE renamed ${n}')`,
  n => `export default () => say('GONE late ${n} — ü')\nimport { say } from './log.js'`,
  n => `export default async () => (await import('./log.js')).log.debug('GONE lexed ${n}')`,
  n =>
    `/** @logshake debug */\nfunction note(text) { globalThis.send(text) }\nexport default () => { note('GONE own ${n}') }`,
  n => `export default () => { globalThis.host.whisper('GONE pattern ${n}') }`,
  n => `import './maths.js'\nexport default () => { globalThis.other.debug('look-alike ${n}') }`,
  n => `export default () => { console.debug('console ${n}') }`,
  n => `import { log } from './log.js'\r\nexport default () => log.warn('kept ${n}')`,
]
const names = Array.from({ length: 360 }, (_, n) => `part${n}`)

const buildScript = `
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import threads from 'node:worker_threads'

const { THREAD, OPTIONS } = process.env
const opened = new Set()
const { openSync } = fs
fs.openSync = (file, ...rest) => {
  if (/part\\d+\\.js$/.test(file)) {
    // Gives the thread time to start, however busy the machine is.
    if (THREAD === 'awaited' && opened.size < 100) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15)
    opened.add(file)
  }
  return openSync(file, ...rest)
}
const { Worker } = threads
const standIns = {
  refused() { throw new Error('No threads here') },
  missing: (script, options) => new Worker(new URL('missing.cjs', script), options),
  // Claims every job, and delivers none.
  stuck(script, options) {
    const worker = new Worker('setInterval(() => {}, 1000)', { ...options, eval: true })
    const { postMessage } = MessagePort.prototype
    MessagePort.prototype.postMessage = function (...message) {
      Atomics.store(options.workerData.claimed, 0, 1e6)
      return postMessage.apply(this, message)
    }
    return worker
  },
}
if (THREAD in standIns) threads.Worker = function (...args) { return standIns[THREAD](...args) }
syncBuiltinESMExports()

const { build, createLogger } = await import('vite')
const { default: logshake } = await import('logshake/vite')
const printed = []
const note = line => void (line.startsWith('logshake') && printed.push(line))
const overrides = [{ files: ['part*.js'], calls: { 'globalThis.host.whisper': 'debug' } }]
const { output } = await build({
  configFile: false,
  customLogger: { ...createLogger('silent'), info: note, warn: note },
  logLevel: 'warn',
  plugins: [logshake({ overrides, ...JSON.parse(OPTIONS) })],
  build: { write: false, rollupOptions: { input: 'main.js' } },
})
console.log(JSON.stringify({ code: output.map(({ code }) => code).join(''), printed, opened: opened.size }))`

const dir = createProject({
  ...Object.fromEntries(names.map((name, n) => [`${name}.js`, kinds[n % kinds.length](n)])),
  'maths.js': 'export const twice = n => n * 2',
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('app')\nexport const { debug: say } = log`,
  'main.js': `${names.map(name => `import ${name} from './${name}.js'\n`).join('')}globalThis.parts = [${names}]`,
  'build.js': buildScript,
})

async function buildWith(env, options = {}, how = {}) {
  const { stdout, stderr } = await run(join(dir, 'build.js'), {
    env: { ...env, OPTIONS: JSON.stringify(options) },
    ...how,
  })
  expect(stderr).toBe('')
  const { opened, ...result } = JSON.parse(stdout)
  return { opened, result }
}

describe.runIf(availableParallelism() > 1)('with a second core', () => {
  test.each([{}, { adopt: ['console', 'auto'] }])('the thread reads files, and changes nothing: %j', async options => {
    const shared = await buildWith({ THREAD: 'awaited' }, options)
    const alone = await buildWith({ THREAD: 'refused' }, options)
    const full = await buildWith({ LOGSHAKE_COMPILE_ALL: '1' }, options)
    expect(alone.opened).toBe(names.length)
    expect(shared.opened).toBeLessThan(names.length)
    expect(shared.result).toEqual(alone.result)
    expect(shared.result.printed.join()).toContain('removed')
    expect(shared.result.code).toBe(full.result.code)
    expect(shared.result.code).not.toContain('GONE')
    expect(shared.result.code).toContain('kept 8')
  })

  test.each(['missing', 'stuck'])('a build ends as usual, and reads all itself, if the thread is %s', async THREAD => {
    const { opened, result } = await buildWith({ THREAD })
    expect(opened).toBe(names.length)
    expect(result.code).not.toContain('GONE')
  })

  test.runIf(process.platform === 'linux').each(['-v', '-d'])(
    'ulimit %s leaves all memory to the build',
    async limit => {
      // Without the flag, Vite's own WebAssembly wants 10 GB.
      const node = [process.execPath, '--disable-wasm-trap-handler']
      const limited = { command: 'sh', flags: ['-c', `ulimit ${limit} 4000000; exec "$@"`, 'sh', ...node] }
      const { opened, result } = await buildWith({ THREAD: 'awaited' }, {}, limited)
      expect(opened).toBe(names.length)
      expect(result.code).not.toContain('GONE')
    },
  )
})
