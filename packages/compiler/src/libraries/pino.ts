import type { Arguments } from '../2-analyze/values/operand.js'
import { effects, levelMethod, levelMethods, type Library, sameNames, type Shape, topicOfName } from './library.js'
import { childName, maybeChildName, named } from './logger-name.js'

const levels = sameNames('fatal', 'error', 'warn', 'info', 'debug', 'trace')

const logger: Shape = {
  isLogger: true,
  members: {
    ...levelMethods(levels, level =>
      levelMethod(level, {
        // In a browser, `transmit` can send a level that is off, and older versions have no test. On Node, a method
        // that is off is the same function as `silent`; a browser has no `silent`, so there that test lets all pass.
        guard: (callee, log, { isStock }) =>
          log && (isStock ? `${log}.isLevelEnabled?.('${level}') !== false` : `${callee} !== ${log}.silent`),
      }),
    ),
    isLevelEnabled: { site: { isTest: true, topic: args => topicOfName(args.at(0).constant, levels) } },
    child: {
      call(args, { name, isStock }) {
        const own = args.at(0).get('name')
        return {
          shape: logger,
          name: own.isAbsent ? name : own.isText ? childName(name, own.name) : maybeChildName(name),
          isPure: isStock === true && args.at(0).isObject && args.at(1).isAbsent,
        }
      },
    },
    ...effects('setBindings', 'flush'),
  },
}

/** Other options can open a file, start a worker or throw. */
function isInert(args: Arguments): boolean {
  const options = args.at(0)
  if (!args.at(1).isAbsent) return false
  const level = options.get('level')
  const isValid = level.isAbsent || level.text === 'silent' || Object.hasOwn(levels, level.text ?? '')
  return options.isAbsent || (isValid && options.keys?.every(key => key === 'name' || key === 'level') === true)
}

const factory: Shape = {
  call(args) {
    const options = args.at(0)
    const name = options.get('name')
    return {
      shape: logger,
      name: name.isAbsent ? named('') : name.name,
      isStock: options.get('browser').get('transmit').isAbsent && options.get('onChild').isAbsent,
      isPure: isInert(args),
    }
  },
}

export const pino: Library = {
  name: 'pino',
  isPure: true,
  modules: { pino: { ...factory, members: { pino: factory } }, 'pino/browser': factory, 'pino/browser.js': factory },
  files: { pino: /^(?:pino|browser)\.js$/ },
}
