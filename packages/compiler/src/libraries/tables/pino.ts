import type { Arguments, Operand } from '../arguments.js'
import type { ApiSpec, LevelOrder, Library } from '../library.js'
import { effects, levelMethod, levelMethods, sameNames, topicOfMethod, topicOfName } from '../members.js'
import { childName, maybeChildName, named } from '../logger-name.js'

const levels = sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace')

const numbers = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 }

/** In pino a greater number is more severe, unless `levelComparison` says otherwise. */
function orderIn(options: Operand): LevelOrder | undefined {
  const custom = options.get('customLevels').table
  if (!custom) return undefined
  const all = options.get('useOnlyCustomLevels').constant ? custom : { ...numbers, ...custom }
  const comparison = options.get('levelComparison')
  if (!comparison.isAbsent && comparison.text === undefined) return undefined
  const sign = comparison.text === 'DESC' ? 1 : -1
  return Object.fromEntries(Object.entries(all).map(([method, number]) => [method, sign * number]))
}

/** Other options can open a file, start a worker or throw. */
function hasNoEffect(args: Arguments): boolean {
  const options = args.at(0)
  if (!args.at(1).isAbsent) return false
  const level = options.get('level')
  const isValid = level.isAbsent || level.text === 'silent' || Object.hasOwn(levels, level.text ?? '')
  return options.isAbsent || (isValid && options.keys?.every(key => key === 'name' || key === 'level') === true)
}

/** `areBindings` tells whether the first argument of `child` holds nothing but fields. */
function tableWith(areBindings: (bindings: Operand) => boolean): Library<'pino'> {
  const logger: ApiSpec = {
    isLogger: true,
    members: {
      ...levelMethods(levels, level =>
        levelMethod(level, {
          returns: 'nothing',
          topic: topicOfMethod(level, levels),
          // In a browser, `transmit` can send a level that is off, and older versions have no test. On Node, a method
          // that is off is the same function as `silent`; a browser has no `silent`, so there that test lets all pass.
          guard: (callee, log, { hasNoHooks }) =>
            log && (hasNoHooks ? `${log}.isLevelEnabled?.('${level}') !== false` : `${callee} !== ${log}.silent`),
          guardForAnyObject: (callee, log) => log && `${callee} !== ${log}.silent`,
        }),
      ),
      isLevelEnabled: {
        site: { isTest: true, topic: (args, { order }) => topicOfName(args.at(0).constant, levels, order) },
      },
      child: {
        call(args, { name, hasNoHooks }) {
          const own = args.at(0).get('name')
          return {
            spec: logger,
            name: own.isAbsent ? name : own.isText ? childName(name, own.name) : maybeChildName(name),
            isPure: hasNoHooks === true && areBindings(args.at(0)) && args.at(1).isAbsent,
          }
        },
      },
      ...effects('setBindings', 'flush'),
    },
  }

  const factory: ApiSpec = {
    call(args) {
      const options = args.at(0)
      const name = options.get('name')
      return {
        spec: logger,
        name: name.isAbsent ? named('') : name.name,
        hasNoHooks: options.get('browser').get('transmit').isAbsent && options.get('onChild').isAbsent,
        order: orderIn(options),
        isPure: hasNoEffect(args),
      }
    },
  }

  return {
    name: 'pino',
    companions: ['pino-abstract-transport', 'pino-debug', 'pino-http', 'pino-pretty'],
    isPure: true,
    modules: { pino: { ...factory, members: { pino: factory } }, 'pino/browser': factory, 'pino/browser.js': factory },
    files: { pino: /^(?:pino|browser)\.js$/ },
  }
}

/** Before pino 7 a child takes these among its bindings, and then can warn or throw. */
const childOptions = new Set(['level', 'customLevels', 'serializers', 'formatters'])

export const pino: Library<'pino'> = {
  ...tableWith(({ isObject }) => isObject),
  only: {
    versions: /^(?:[7-9]|\d{2,})\./,
    otherwise: tableWith(({ keys }) => keys?.every(key => !childOptions.has(key)) === true),
  },
}
