// No call gets a guard: filters see records that no sink takes, and templates and callbacks are lazy already.
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Operand } from '../arguments.js'
import type { ApiSpec, Library, SiteRule } from '../library.js'
import { anyName, childName, type LoggerName, named } from '../logger-name.js'
import { levelMethod, levelMethods, sameNames, topicOfName } from '../members.js'

const levels: Record<string, LevelName> = {
  ...sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace'),
  warning: 'warn',
}

/** The category `['shop', 'db']` is the name `shop:db`. */
function below(parent: LoggerName, category: Operand): LoggerName {
  if (category.isAbsent) return parent
  const parts = category.items?.map(item => item.name) ?? [category.isText ? category.name : anyName]
  return parts.reduce((name, part) => childName(name, part), parent)
}

/** With a function for its properties, a call may give a promise. */
const refine: SiteRule['refine'] = (args, [, properties]) =>
  properties?.isObjectLiteral || args.at(1).isAbsent ? { returns: 'nothing' } : undefined

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...levelMethods(levels, level => levelMethod(level, { refine, isTag: true })),
    isEnabledFor: { site: { isTest: true, topic: args => topicOfName(args.at(0).constant, levels) } },
    getChild: { call: (args, { name }) => ({ spec: logger, name: below(name, args.at(0)), isPure: true }) },
    with: { call: () => ({ spec: logger, name: 'inherited', isPure: true }) },
  },
}

export const logtape: Library<'logtape'> = {
  name: 'logtape',
  companions: ['@logtape'],
  isPure: true,
  modules: {
    '@logtape/logtape': {
      members: { getLogger: { call: args => ({ spec: logger, name: below(named(''), args.at(0)), isPure: true }) } },
    },
  },
  files: { '@logtape/logtape': /^dist\/mod\.c?js$/ },
}
