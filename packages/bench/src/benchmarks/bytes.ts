import assert from 'node:assert/strict'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Benchmark, Subject } from '../benchmark.js'
import { bundle } from '../bundlers/bundle.js'
import { folderFor, writeFiles } from '../files.js'
import { runNode } from '../processes.js'

interface Program {
  name: string
  /** Makes `log`, so that a warning reaches the console. */
  setup: string
  /** The plugin's options. Without them, it is not used. */
  plugin?: object
  call?: (message: string) => string
}

const logshake = `import { createLogger } from 'logshake'; const log = createLogger('shop')`
const eager = (message: string): string => `log.warn(${message})`
const lazy = (message: string): string => `log.warn(() => ${message})`

const runtimes: Program[] = [
  { name: 'logshake, no plugin', setup: logshake },
  { name: 'logshake, with the plugin', setup: logshake, plugin: {} },
  { name: 'log-lazy', setup: `import makeLog from 'log-lazy'; const log = makeLog({ level: 'production' })` },
  { name: 'loglevel', setup: `import log from 'loglevel'` },
  {
    name: 'debug',
    setup: `import debug from 'debug'; debug.enable('shop'); const log = { warn: debug('shop') }; log.warn.enabled = true`,
  },
  { name: 'pino', setup: `import pino from 'pino'; const log = pino()` },
  {
    name: 'LogTape',
    setup: `import { configureSync, getConsoleSink, getLogger } from '@logtape/logtape'
      configureSync({ sinks: { console: getConsoleSink() }, loggers: [{ category: [], lowestLevel: 'warning', sinks: ['console'] }] })
      const log = getLogger('shop')`,
  },
]

const sites: Program[] = [
  { name: 'as written, with a thunk', setup: logshake, call: lazy },
  { name: 'guarded', setup: logshake, plugin: {} },
  { name: 'guarded, with a thunk', setup: logshake, plugin: {}, call: lazy },
  { name: 'inlined, with a thunk', setup: logshake, plugin: { levels: { warn: true } }, call: lazy },
]

const subjects = ['order', 'cart', 'payment', 'refund', 'parcel', 'invoice', 'coupon', 'session', 'review', 'address']
const events = [
  'is late',
  'was lost',
  'has expired',
  'failed',
  'is empty',
  'came twice',
  'is too big',
  'timed out',
  'was refused',
  'is unknown',
]
const messages = subjects.flatMap(subject => events.map(event => `\`${subject} \${id} ${event}\``))

/** Builds for a browser with one function for each message, and makes sure that all of them print. */
async function gzippedSize(dir: string, { setup, plugin, call = eager }: Program, count: number): Promise<number> {
  const handlers = messages.slice(0, count).map(message => `id => { ${call(message)} }`)
  writeFiles(dir, { 'main.js': `${setup}\nfor (const handle of [${handlers.join(',\n')}]) handle(7)` })
  const code = await bundle(dir, { plugin, platform: 'browser' })
  writeFiles(dir, {
    'built.js': code,
    'run.js': `console.warn = console.debug = console.log; await import('./built.js')`,
  })
  assert.equal(runNode(join(dir, 'run.js')).match(/[a-z] 7 [a-z]/g)?.length, count)
  return gzipSync(code).length
}

export const bytes: Benchmark = {
  name: 'bytes',
  async prepare({ dir }) {
    const sizeOf = (program: Program, count: number): Promise<number> =>
      gzippedSize(folderFor(dir, program.name), program, count)
    const whole = (program: Program): Subject => ({
      name: program.name,
      measure: async () => ({ value: await sizeOf(program, 1) }),
    })
    const perSite = (program: Program): Subject => ({
      name: program.name,
      measure: async () => ({
        value: ((await sizeOf(program, messages.length)) - (await sizeOf(program, 1))) / (messages.length - 1),
      }),
    })
    return [
      {
        title: 'A page with one logger and one warning',
        unit: 'bytes',
        rounds: 1,
        subjects: runtimes.map(whole),
        targets: [{ subject: 'logshake, with the plugin', beside: ['log-lazy'], atMost: 1 }],
      },
      { title: 'Each further site, with its text', unit: 'bytes', rounds: 1, subjects: sites.map(perSite) },
    ]
  },
}
