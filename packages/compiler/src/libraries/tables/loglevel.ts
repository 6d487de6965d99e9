import type { LevelName } from '@logshake/runtime/internal/levels'
import type { ApiSpec, Library } from '../library.js'
import { effects, levelMethod, levelMethods, sameNames } from '../members.js'

/** In the order of loglevel's numbers. */
const order: LevelName[] = ['trace', 'debug', 'info', 'warn', 'error']

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...levelMethods({ ...sameNames(...order), log: 'debug' }, level =>
      levelMethod(level, {
        returns: 'nothing',
        guard: (_, log) => log && `${log}.getLevel() <= ${order.indexOf(level)}`,
      }),
    ),
    ...effects('setLevel', 'setDefaultLevel', 'resetLevel', 'enableAll', 'disableAll', 'rebuild'),
  },
}

const root: ApiSpec = {
  isLogger: true,
  members: {
    ...logger.members,
    // Not pure: a logger takes the root's level and method factory when it is first asked for.
    getLogger: { call: args => ({ spec: logger, name: args.at(0).name }) },
    noConflict: { hasEffect: true, call: () => ({ spec: root, name: 'inherited' }) },
  },
}

export const loglevel: Library<'loglevel'> = {
  name: 'loglevel',
  companions: ['loglevel-plugin-prefix', 'loglevel-plugin-remote'],
  isPure: true,
  modules: { loglevel: root },
  files: { loglevel: /^(?:lib|dist)\/loglevel(?:\.min)?\.js$/ },
}
