import { isEnabled } from './enabled.js'
import type { Instance, Labels, Mask, Thunk } from './types.js'

/**
 * Adds `labels`, a settable `toggled` and `log`. It works through the instance's own members, because that may have
 * been made by BitLOGR itself.
 */
export function addOlderApi(instance: Instance): Instance {
  let labels: Labels | undefined

  /** Takes a thunk or, as the earliest versions did, the arguments themselves. Tells whether it wrote. */
  function log(this: unknown, mask: Mask, ...args: unknown[]): boolean | undefined {
    if (!isEnabled()) return undefined
    let written = false
    instance._log_fxn.call(this, mask, () => {
      written = true
      return typeof args[0] === 'function' ? (args[0] as Thunk)() : args
    })
    return written
  }

  return Object.defineProperties(Object.assign(instance, { log }), {
    labels: {
      enumerable: true,
      configurable: true,
      get: () => labels,
      set(table: Labels) {
        labels = table
        instance.toggle({}, {})
      },
    },
    // Only the setter is given, so the getter stays.
    toggled: {
      set(flags: Record<string, unknown>) {
        instance.toggle(labels ?? {}, flags)
      },
    },
  })
}
