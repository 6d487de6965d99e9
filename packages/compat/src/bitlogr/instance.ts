import { check, isObject } from './checks.js'
import { isEnabled } from './enabled.js'
import { createLiveTable, lRef } from './refs.js'
import type { Handler, Instance, Labels, BitlogrLogger, Ref } from './types.js'

declare const console: { log: Handler }

const MAX_INT32 = 0x7fff_ffff

function maskOfFlags(table: Labels | undefined, flags: Record<string, unknown>): bigint {
  check(isObject(table), 'obj_labels must be an object')
  check(isObject(flags), 'obj must be an object')
  const bits = Object.keys(flags).flatMap(name => (flags[name] && typeof table[name] === 'number' ? table[name] : []))
  return bits.reduce((mask, bit) => mask | BigInt(bit), 0n)
}

function createLogger(instance: Instance, labels: Labels | undefined): BitlogrLogger {
  // A logger that is made while logging is off stays off. It keeps its labels, which programs read regardless.
  const madeEnabled = isEnabled()
  return {
    _lref_labels: lRef<Labels>(labels),
    get l(): Labels {
      return createLiveTable({ get: () => this._lref_labels?.get() || {} })
    },
    get lref(): Ref<Labels> | undefined {
      return this._lref_labels
    },
    set lref(ref) {
      this._lref_labels = ref
    },
    log(mask, thunk) {
      if (madeEnabled && isEnabled()) instance._log_fxn.call(this, mask, thunk)
    },
    raw(...args) {
      if (madeEnabled) instance.handler.apply(this, args)
    },
  }
}

export function createInstance(): Instance {
  let toggled = 0n
  /** The same as a number, which is much faster to test. */
  let lowBits = 0

  const instance: Instance = {
    _id: Math.random(),
    handler: (...args) => console.log(...args),
    get toggled(): bigint {
      return toggled
    },
    toggle(labels, flags) {
      toggled = maskOfFlags(typeof labels?.get === 'function' ? labels.get() : (labels as Labels), flags)
      lowBits = Number(BigInt.asIntN(32, toggled))
    },
    _log_fxn(mask, thunk) {
      const isSmall = typeof mask === 'number' && (mask & MAX_INT32) === mask
      if (isSmall ? mask & lowBits : BigInt(mask) & toggled) {
        const args = thunk()
        instance.handler.apply(this, args)
      }
    },
    create: ({ labels } = {}) => createLogger(instance, labels),
  }
  return instance
}
