// Every way for the main file to come by its logger. Each `head` also declares `L`.
import { lookalike, type Receiver } from './scope.js'

export interface Setup {
  head: string
  receiver: Receiver
  /** The main file is sloppy CommonJS. */
  isCommonJs?: boolean
  /** The program starts at `start.js` or `start.cjs` if there is one. */
  files?: Record<string, string>
  /** The main file's statements stand in a function, between these two. */
  around?: readonly [string, string] | undefined
}

const labels = "defineLabels(['net', 'db', 'audit'])"
export const made = (name: string) => `const L = ${labels}¶ const log = createLogger(·'${name}', { labels: L }·)¶`
export const imported = "import { createLogger, defineLabels } from 'logshake'¶"
export const required = "const { createLogger, defineLabels } = require('logshake')¶"

export const app = (code: string, isProvable = true): Receiver => ({ code, logger: 'app', isProvable })

export const sideHead = (isCommonJs: boolean): string => `${isCommonJs ? required : imported} ${made('side')}`

export const esm = (head: string, receiver: Receiver, files = {}): Setup => ({
  head,
  receiver,
  files: { 'log.js': `${imported} ${made('app')} export { log, L }¶ export default log¶`, ...files },
})

export const commonJs = (head: string, receiver: Receiver, exports: string, files = {}): Setup => ({
  head,
  receiver,
  isCommonJs: !head.startsWith('import'),
  files: { 'log.cjs': `${required} ${made('app')} ${exports}`, ...files },
})

export const moduleSetups: Setup[] = [
  { head: `${imported} ${made('app')}`, receiver: app('log') },
  {
    head: `import * as shake from 'logshake'¶ const L = { net: 1, db: 1 << 1, audit: 4 }¶ const log = shake.createLogger('app', { labels: L },)¶`,
    receiver: app('log', false),
  },
  {
    head: `import { createLogger as make, defineLabels, mergeLabels } from 'logshake'¶ export const L = mergeLabels(defineLabels(['net']), ${labels}), log = make('app', { labels: L, fields: { id: 0 } })¶`,
    receiver: app('log'),
  },
  {
    head: `${imported} const L = ${labels}¶ const log = createLogger(...['app', { labels: L }])¶`,
    receiver: app('log', false),
  },
  {
    head: `${imported} const L = ${labels}¶ const log = createLogger(same('app'), same({ labels: L }))¶`,
    receiver: app('log', false),
  },
  {
    head: `${imported} const L = ${labels}¶ function make(name) { return createLogger(name, { labels: L })¶ } const log = make('app')¶`,
    receiver: app('log', false),
  },
  esm("import { log, L } from './log.js'¶", app('log')),
  esm("import { log as logger, L } from './log.js'¶", app('logger')),
  esm("import log, { L } from './log.js'¶", app('log')),
  esm("import * as logs from './log.js'¶ const { L } = logs¶", app('logs.log')),
  esm("import * as logs from './log.js'¶ const { default: log, L } = logs¶", app('log')),
  esm("const { log, L } = await import('./log.js')¶", app('log', false)),
  esm("import { log, L } from './all.js'¶", app('log'), { 'all.js': "export * from './log.js'¶" }),
  esm("import log, { L } from './all.js'¶", app('log'), { 'all.js': "export { log as default, L } from './log.js'¶" }),
  esm("import { logs } from './all.js'¶ const L = logs.L¶", app('logs.log'), {
    'all.js': "export * as logs from './log.js'¶",
  }),
  esm("import { 'the log' as log, L } from './all.js'¶", app('log'), {
    'all.js': "import { log, L } from './log.js'¶ export { log as 'the log', L }¶",
  }),
  esm("import { log, L } from './all.js'¶", lookalike('log'), {
    'all.js': "export * from './log.js'¶ export const log = fake¶",
  }),
  esm("import { log, L, swap } from './all.js'¶ swap()¶", lookalike('log'), {
    'all.js':
      "import real from './log.js'¶ export * from './log.js'¶ export let log = real¶ export const swap = () => { log = fake¶ }¶",
  }),
  esm("import { held, L } from './all.js'¶ import './swap.js'¶", lookalike('held.log'), {
    'all.js': "import log from './log.js'¶ export * from './log.js'¶ export const held = { log }¶",
    'swap.js': "import { held } from './all.js'¶ held.log = fake¶",
  }),
]
