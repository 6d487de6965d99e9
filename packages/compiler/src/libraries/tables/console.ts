import type { LevelName } from '@logshake/runtime/internal/levels'
import type { ApiSpec, Library, SiteRule } from '../library.js'
import { levelMethod, levelMethods, sameNames } from '../members.js'

const printing = ['log', 'debug', 'dir', 'dirxml', 'table', 'group', 'groupCollapsed', 'groupEnd']

/** What these print may be the program's own output. */
export const outputMethods: string[] = printing.filter(method => method !== 'debug')

const measuring = ['time', 'timeLog', 'timeEnd', 'count', 'countReset']

const pairs: Record<string, SiteRule['pair']> = {
  group: { kind: 'group', opens: true },
  groupCollapsed: { kind: 'group', opens: true },
  groupEnd: { kind: 'group', opens: false },
  time: { kind: 'timer', opens: true },
  timeLog: { kind: 'timer', opens: false },
  timeEnd: { kind: 'timer', opens: false },
  count: { kind: 'counter', opens: true },
  countReset: { kind: 'counter', opens: false },
}

export const consoleLevels: Record<string, LevelName> = {
  ...sameNames('error', 'warn', 'info', 'trace'),
  assert: 'error',
  ...Object.fromEntries([...printing, ...measuring].map(method => [method, 'debug'])),
}

const logger: ApiSpec = {
  name: 'console',
  isLogger: true,
  members: levelMethods(consoleLevels, (level, method) =>
    levelMethod(level, {
      returns: 'nothing',
      pair: pairs[method],
      mayBeTransport: !measuring.includes(method),
      isOutput: outputMethods.includes(method),
    }),
  ),
}

export const console: Library<'console'> = {
  name: 'console',
  globals: { console: logger },
  // Node's module is the global.
  modules: { 'node:console': logger, console: logger },
}
