// No call gets a guard: formats and `data` listeners see every record, also those of a level that is off.
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Arguments, Operand, WrittenArgument } from '../arguments.js'
import { inOrder } from '../level-order.js'
import type { ApiSpec, LevelOrder, Library, SiteRule } from '../library.js'
import { levelMethods, levelTests, sameNames, topicOfMethod, topicOfName } from '../members.js'
import { named } from '../logger-name.js'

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
function hasCallback(args: Arguments, written: readonly WrittenArgument[]): boolean {
  const last = written.at(-1)
  if (!last || written.length < 2) return false
  if (last.isFunctionLiteral || args.at(written.length - 1).isFunction) return true
  return /(?:^|\.)(?:cb|done|next|resolve)$|callback$/i.test(last.path)
}

const byName: SiteRule = {
  topic: (args, { order = npm }) => topicOfName(args.at(0).constant, levels, order),
  // The level of an object that is made elsewhere may have changed since.
  refine: (args, [first]) =>
    first?.isObjectLiteral
      ? { topic: (_, { order = npm }) => topicOfName(args.at(0).get('level').text, levels, order) }
      : undefined,
}

const chains: ApiSpec = { call: () => ({ spec: logger, name: 'inherited' }) }

function membersThatReturn(returns: 'receiver' | 'unknown'): Record<string, ApiSpec> {
  const method = (rule: SiteRule): ApiSpec => ({ ...chains, site: { ...rule, returns, doesMore: hasCallback } })
  const setting: ApiSpec = { ...chains, hasEffect: true }
  return {
    ...levelMethods(levels, (_, name) => method({ topic: topicOfMethod(name, levels, npm) })),
    log: method(byName),
    child: { call: () => ({ spec: logger, name: 'inherited', isPure: true }) },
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

export const winston: Library<'winston'> = {
  name: 'winston',
  companions: [
    'winston-daily-rotate-file',
    'winston-transport',
    'winston-transport-browserconsole',
    'logform',
    '@dabh/diagnostics',
  ],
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
