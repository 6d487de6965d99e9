// No call gets a guard: formats and `data` listeners see every record, also those of a level that is off.
import type { LevelName } from '../../../runtime/dist/levels.js'
import { isFunction, type Node, unwrap } from '../2-analyze/syntax/nodes.js'
import { calleeText } from '../2-analyze/syntax/paths.js'
import type { Arguments } from '../2-analyze/values/operand.js'
import { levelMethods, levelTests, type Library, sameNames, type Shape, type SiteRule, topicOfName } from './library.js'
import { named } from './logger-name.js'

/** The npm and syslog sets. A name that logshake lacks gets the next more severe level, so it goes no sooner. */
const levels: Record<string, LevelName> = {
  ...sameNames('fatal', 'error', 'warn', 'info', 'verbose', 'debug', 'trace', 'silly'),
  emerg: 'fatal',
  alert: 'fatal',
  crit: 'fatal',
  warning: 'warn',
  notice: 'warn',
  http: 'info',
}

/** winston 2 calls a function that comes last. */
function hasCallback(args: Arguments, nodes: readonly Node[]): boolean {
  const last = nodes.at(-1)
  if (!last || nodes.length < 2) return false
  if (isFunction(unwrap(last)) || args.at(nodes.length - 1).value?.kind === 'function') return true
  return /(?:^|\.)(?:cb|done|next|resolve)$|callback$/i.test(calleeText(last))
}

const byName: SiteRule = {
  topic: args => topicOfName(args.at(0).constant, levels),
  // The level of an object that is made elsewhere may have changed since.
  refine: (args, [first]) =>
    first?.type === 'ObjectExpression' ? { topic: () => topicOfName(args.at(0).get('level').text, levels) } : undefined,
}

const chains: Shape = { call: () => ({ shape: logger }) }

function membersThatReturn(returns: 'receiver' | 'unknown'): Record<string, Shape> {
  const method = (rule: SiteRule): Shape => ({ ...chains, site: { ...rule, returns, doesMore: hasCallback } })
  const setting: Shape = { ...chains, hasEffect: true }
  return {
    ...levelMethods(levels, level => method({ topic: () => ({ level }) })),
    log: method(byName),
    child: { call: () => ({ shape: logger, isPure: true }) },
    ...Object.fromEntries(['add', 'remove', 'clear', 'close', 'on', 'once'].map(name => [name, setting])),
  }
}

const logger: Shape = {
  isLogger: true,
  members: {
    ...membersThatReturn('receiver'),
    ...levelTests(levels),
    isLevelEnabled: { site: { isTest: true, topic: byName.topic } },
  },
}

const factory: Shape = { call: () => ({ shape: logger, name: named('') }) }

const byId: Shape = { hasEffect: true, call: args => ({ shape: logger, name: args.at(0).name }) }

const container: Shape = { members: { add: byId, get: byId } }

export const winston: Library = {
  name: 'winston',
  modules: {
    winston: {
      members: {
        // These return the default logger, which is not the module.
        ...membersThatReturn('unknown'),
        createLogger: factory,
        Logger: factory,
        loggers: container,
        Container: { call: () => ({ shape: container }) },
      },
    },
  },
  files: { winston: /^(?:lib|dist)\/winston\.js$/ },
}
