import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Arguments } from '../arguments.js'
import type { ApiSpec, Library, Topic } from '../library.js'
import { effects, levelMethod, levelMethods, levelTests, sameNames, testOf, topicOfName } from '../members.js'
import { named } from '../logger-name.js'

const levels: Record<string, LevelName> = {
  ...sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace'),
  mark: 'fatal',
}

function topic(args: Arguments): Topic {
  const name = args.at(0).constant
  return topicOfName(typeof name === 'string' ? name.toLowerCase() : undefined, levels)
}

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...levelMethods(levels, (level, method) =>
      levelMethod(level, { returns: 'nothing', guard: (_, log) => log && `${log}.${testOf(method)}()` }),
    ),
    ...levelTests(levels),
    log: { site: { topic, returns: 'nothing' } },
    isLevelEnabled: { site: { topic, isTest: true } },
    ...effects('addContext', 'removeContext', 'clearContext'),
  },
}

const exported: ApiSpec = {
  members: {
    // Not pure: the first call configures log4js if nothing else has.
    getLogger: {
      call: args => ({ spec: logger, name: args.at(0).isAbsent ? named('default') : args.at(0).name }),
    },
    configure: { hasEffect: true, call: () => ({ spec: exported, name: 'inherited' }) },
    ...effects('shutdown', 'addLayout'),
  },
}

export const log4js: Library<'log4js'> = {
  name: 'log4js',
  companions: ['@log4js-node'],
  modules: { log4js: exported },
  files: { log4js: /^lib\/log4js\.js$/ },
}
