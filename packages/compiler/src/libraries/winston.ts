// No call gets a guard: formats and `data` listeners see every record, also those of a level that is off.
import type { LevelName } from '@logshake/runtime/internal/levels'
import { isFunction, type Node, unwrap } from '../2-analyze/syntax/nodes.js'
import { calleeText } from '../2-analyze/syntax/paths.js'
import type { Arguments, Operand } from '../2-analyze/values/operand.js'
import { inOrder, type LevelOrder } from './level-order.js'
import {
  levelMethods,
  levelTests,
  type Library,
  sameNames,
  type ApiSpec,
  type SiteRule,
  topicOfMethod,
  topicOfName,
} from './library.js'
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

const npm = inOrder('error', 'warn', 'info', 'http', 'verbose', 'debug', 'silly')
const syslog = inOrder('emerg', 'alert', 'crit', 'error', 'warning', 'notice', 'info', 'debug')
const cli = inOrder('error', 'warn', 'help', 'data', 'info', 'debug', 'prompt', 'verbose', 'input', 'silly')

const levelSet = (order: LevelOrder): ApiSpec => ({ members: { levels: { table: () => order } } })

const orderIn = (options: Operand): LevelOrder | undefined => options.get('levels').table

/** winston 2 calls a function that comes last. */
function hasCallback(args: Arguments, nodes: readonly Node[]): boolean {
  const last = nodes.at(-1)
  if (!last || nodes.length < 2) return false
  if (isFunction(unwrap(last)) || args.at(nodes.length - 1).value?.kind === 'function') return true
  return /(?:^|\.)(?:cb|done|next|resolve)$|callback$/i.test(calleeText(last))
}

const byName: SiteRule = {
  topic: (args, { order = npm }) => topicOfName(args.at(0).constant, levels, order),
  // The level of an object that is made elsewhere may have changed since.
  refine: (args, [first]) =>
    first?.type === 'ObjectExpression'
      ? { topic: (_, { order = npm }) => topicOfName(args.at(0).get('level').text, levels, order) }
      : undefined,
}

const chains: ApiSpec = { call: () => ({ spec: logger }) }

function membersThatReturn(returns: 'receiver' | 'unknown'): Record<string, ApiSpec> {
  const method = (rule: SiteRule): ApiSpec => ({ ...chains, site: { ...rule, returns, doesMore: hasCallback } })
  const setting: ApiSpec = { ...chains, hasEffect: true }
  return {
    ...levelMethods(levels, (_, name) => method({ topic: topicOfMethod(name, levels, npm) })),
    log: method(byName),
    child: { call: () => ({ spec: logger, isPure: true }) },
    ...Object.fromEntries(['add', 'remove', 'clear', 'close', 'on', 'once'].map(name => [name, setting])),
  }
}

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...membersThatReturn('receiver'),
    ...levelTests(levels, npm),
    isLevelEnabled: { site: { isTest: true, topic: byName.topic } },
  },
}

const factory: ApiSpec = { call: args => ({ spec: logger, name: named(''), order: orderIn(args.at(0)) }) }

const byId: ApiSpec = {
  hasEffect: true,
  call: args => ({ spec: logger, name: args.at(0).name, order: orderIn(args.at(1)) }),
}

const container: ApiSpec = { members: { add: byId, get: byId } }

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
        config: { members: { npm: levelSet(npm), syslog: levelSet(syslog), cli: levelSet(cli) } },
        Container: { call: () => ({ spec: container }) },
      },
    },
  },
  files: { winston: /^(?:lib|dist)\/winston\.js$/ },
}
