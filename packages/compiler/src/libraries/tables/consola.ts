// No call gets a guard: a paused consola queues every call, and tests its level only when it resumes.
import type { LevelName } from '@logshake/runtime/internal/levels'
import type { Operand } from '../arguments.js'
import { inOrder } from '../level-order.js'
import type { ApiSpec, CallResult, LevelOrder, Library } from '../library.js'
import { effects, levelMethods, sameNames, topicOfMethod } from '../members.js'
import { childName, type LoggerName, named } from '../logger-name.js'

const levels: Record<string, LevelName> = {
  ...sameNames('fatal', 'error', 'warn', 'info', 'debug', 'verbose', 'trace'),
  ...Object.fromEntries(['log', 'success', 'fail', 'ready', 'start', 'box'].map(type => [type, 'info'])),
}

const nameIn = (defaults: Operand, inherited: LoggerName): LoggerName =>
  defaults.get('tag').isAbsent ? inherited : defaults.get('tag').name

function tableWith(order: LevelOrder): Library<'consola'> {
  const instance = (name: LoggerName): CallResult => ({ spec: logger, name, isPure: true })

  const withTag: ApiSpec = { call: (args, { name }) => instance(childName(name, args.at(0).name)) }

  const setting: ApiSpec = { hasEffect: true, call: () => ({ spec: logger, name: 'inherited' }) }

  const logger: ApiSpec = {
    isLogger: true,
    members: {
      ...levelMethods(levels, (_, name) => {
        const method: ApiSpec = { site: { topic: topicOfMethod(name, levels, order), returns: 'nothing' } }
        return { ...method, members: { raw: method } }
      }),
      withTag,
      withScope: withTag,
      withDefaults: { call: (args, { name }) => instance(nameIn(args.at(0), name)) },
      create: {
        call(args, { name }) {
          const defaults = args.at(0).get('defaults')
          return instance(defaults.isAbsent ? name : nameIn(defaults, named('')))
        },
      },
      addReporter: setting,
      setReporters: setting,
      ...effects('removeReporter', 'pauseLogs', 'resumeLogs', 'mockTypes', 'wrapAll', 'wrapConsole', 'wrapStd'),
      ...effects('restoreAll', 'restoreConsole', 'restoreStd', 'prompt'),
    },
  }

  const createConsola: ApiSpec = { call: args => instance(nameIn(args.at(0).get('defaults'), named(''))) }

  const exported: ApiSpec = {
    isLogger: true,
    members: { ...logger.members, consola: logger, default: logger, createConsola, Consola: createConsola },
  }

  return {
    name: 'consola',
    modules: Object.fromEntries(['', '/basic', '/browser', '/core'].map(entry => [`consola${entry}`, exported])),
    files: { consola: /^(?:lib|dist)\/(?:index|basic|browser|core)\.[cm]js$/ },
  }
}

const order = inOrder('fatal', 'error', 'warn', 'info', 'debug', 'trace', 'verbose')

export const consola: Library<'consola'> = {
  ...tableWith(order),
  isPure: true,
  // Before consola 3, loading it sets the global `consola`, and `verbose` is as severe as `trace`.
  only: { versions: /^(?:[3-9]|\d{2,})\./, otherwise: tableWith({ ...order, verbose: order.trace! }) },
}
