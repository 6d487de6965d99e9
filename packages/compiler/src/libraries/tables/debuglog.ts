// Node's util.debuglog. The other members of util are not listed, so they stay unknown.
import type { ApiSpec, Library } from '../library.js'

const topic = (): { level: 'debug' } => ({ level: 'debug' })

/** The util package for browsers has no `enabled`. */
const guard = (callee: string): string => `${callee}.enabled !== false`

const instance: ApiSpec = {
  site: { topic, returns: 'nothing', guard, guardForAnyObject: guard },
  members: { enabled: { readSite: { topic, isTest: true } } },
}

const factory: ApiSpec = {
  // A second argument is a callback, which the first log call runs.
  call: args => (args.at(1).isAbsent ? { spec: instance, name: args.at(0).name, isPure: true } : undefined),
}

const util: ApiSpec = { members: { debuglog: factory, debug: factory } }

export const debuglog: Library<'debuglog'> = {
  name: 'debuglog',
  modules: { 'node:util': util, util },
  loggingWord: 'debug',
}
