import { levelNames, levels } from '@logshake/runtime/internal/levels'
import type { Arguments } from '../arguments.js'
import type { ApiSpec, Library, Topic } from '../library.js'
import { effects, levelMethod, levelMethods, sameNames, topicOfName } from '../members.js'

const methods = sameNames(...levelNames)

/** `shouldLog` takes a name or a mask. */
function testedLevel(args: Arguments): Topic {
  const asked = args.at(0).constant
  return topicOfName(levelNames.find(level => levels[level] === asked) ?? asked, methods)
}

const logger: ApiSpec = {
  ...levelMethod('info', { returns: 'nothing', guard: log => `${log}.shouldLog('info')` }),
  isLogger: true,
  members: {
    ...levelMethods(methods, level =>
      levelMethod(level, { returns: 'nothing', guard: (_, log) => log && `${log}.shouldLog('${level}')` }),
    ),
    shouldLog: { site: { topic: testedLevel, isTest: true } },
    ...effects('enableLevel', 'disableLevel'),
  },
}

const makeLog: ApiSpec = { call: () => ({ spec: logger, name: 'inherited', isPure: true }) }

const exported: ApiSpec = {
  members: { makeLog, default: makeLog, log: logger, defaultLog: logger, levels: { table: () => levels } },
}

export const logLazy: Library<'log-lazy'> = {
  name: 'log-lazy',
  isPure: true,
  modules: { 'log-lazy': exported },
  files: { 'log-lazy': /^src\/index\.js$/ },
}

export const logLazyDropIn: Library<'log-lazy'> = {
  ...logLazy,
  modules: { 'logshake/log-lazy': exported },
  files: { 'logshake/log-lazy': /^(?:packages\/compat\/)?dist\/log-lazy(?:\/index)?\.c?js$/ },
}
