// Routes whose server code uses a secret only in a removed log. The framework must still cut it out of the client.
import { expect } from 'vitest'
import type { Files } from '../support/index.js'
import { only } from '../support/marks.js'

interface Use {
  /** The top of the route. Default: it imports `db` and `log`. */
  top?: string
  /** The body of its server function. */
  body: string
}

const log = `import { log } from '~/log.js'\n`
const db = `import { db } from '~/NAME.js'\n`

/** `NAME` stands for the key, so that each route has a secret and a module of its own. */
const uses: Record<string, Use> = {
  direct: { body: `log.debug('GONE_NAME', db)` },
  thunk: { body: 'log.debug(() => `GONE_NAME ${db.url}`)' },
  helper: { top: `${log}${db}function report() { log.debug('GONE_NAME', db) }`, body: 'report()' },
  arrow: { top: `${log}${db}const report = () => log.debug('GONE_NAME', db)`, body: 'report()' },
  namespace: { top: `${log}import * as store from '~/NAME.js'`, body: `log.debug('GONE_NAME', store.db)` },
  constant: {
    top: `${log}import { connect } from '~/connect.js'\nconst client = connect('SECRET_NAME')`,
    body: `log.debug('GONE_NAME', client)`,
  },
  local: { body: `const { url } = db\nlog.debug('GONE_NAME', url)` },
  caught: { body: `try { log.debug('GONE_NAME', db) } catch (error) { log.error(error) }` },
  tested: { body: `if (log.enabled('debug')) { const size = db.url.length; log.debug('GONE_NAME', size) }` },
  testedInline: { body: `log.enabled('debug') && log.debug('GONE_NAME', db)` },
  otherwise: { body: `if (!log.enabled('debug')) globalThis.isQuiet = true\nelse log.debug('GONE_NAME', db)` },
  earlyReturn: {
    top: `${log}${db}function report() { if (!log.enabled('debug')) return; return log.debug('GONE_NAME', db) }`,
    body: 'report()',
  },
  ownText: {
    top: `${log}${db}function describe(pool) { return 'GONE_describe_NAME ' + pool.url }`,
    body: `log.debug(describe(db))`,
  },
  importedText: { top: `${log}${db}import { describe } from '~/describe.js'`, body: `log.debug(describe(db))` },
  // React Router and TanStack Start fail the build if the client imports such a file.
  serverFile: { top: `${log}import { db } from '~/db.server.js'`, body: `log.debug('GONE_NAME', db)` },
  serverLogger: { top: `import { log } from '~/log.server.js'`, body: `log.debug('GONE_NAME')` },
}

export const routeNames = Object.keys(uses)

/** It has an effect, as a real connection does, so no bundler would drop it. */
const database = (name: string) => `import { connect } from './connect.js'\nexport const db = connect('SECRET_${name}')`

const logger = (name: string) => `import { createLogger } from 'logshake'
export const log = createLogger('${name}', { sink: ({ args }) => console.log(...args) })\n`

/** For the top of a view, with a helper from this module and one from another that only a removed log uses. */
const viewTop = `import { log as viewLog } from '~/log.js'
import { describeView } from '~/describe.js'
const title = text => 'GONE_title ' + text`

export const viewBody = `viewLog.debug('GONE_view', title('a'), describeView('b')); viewLog.warn('KEPT_view')`

/** The modules in `lib`, and the routes that `write` makes. Each lies one folder below `lib`'s parent. */
export function routeFiles(root: string, write: (name: string, top: string, body: string) => Files): Files {
  const files: Files = {
    [`${root}lib/log.js`]: logger('app'),
    [`${root}lib/log.server.js`]: `import { connect } from './connect.js'\n${logger('server')}connect('SECRET_serverLogger')`,
    [`${root}lib/db.server.js`]: database('serverFile'),
    [`${root}lib/connect.js`]: `export function connect(url) { (globalThis.pools ??= []).push(url); return { url } }`,
    [`${root}lib/describe.js`]: `export const describe = pool => 'GONE_describe ' + pool.url
export function describeView(view) { return 'GONE_describeView ' + view }`,
  }
  for (const [name, { top = log + db, body }] of Object.entries(uses)) {
    const fill = (text: string) => text.replaceAll('NAME', name).replaceAll('~/', '../lib/')
    files[`${root}lib/${name}.js`] = database(name)
    Object.assign(files, write(name, fill(`${viewTop}\n${top}`), fill(body)))
  }
  return files
}

export interface Marks {
  client: string[]
  server: string[]
}

export function expectOnlyLogsGone(plain: Marks, built: Marks): void {
  expect(only('SECRET', plain.server)).toEqual(expect.arrayContaining(routeNames.map(name => `SECRET_${name}`)))
  expect(only('SECRET', plain.client)).toEqual([])
  for (const side of ['client', 'server'] as const) {
    expect(plain[side]).toEqual(expect.arrayContaining(['GONE_view', 'GONE_title', 'GONE_describeView', 'KEPT_view']))
    expect.soft(built[side], side).toEqual(plain[side].filter(mark => !mark.startsWith('GONE')))
  }
}
