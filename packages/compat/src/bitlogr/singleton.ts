import { createInstance } from './instance.js'
import { addOlderApi } from './older-api.js'
import type { Instance, Untyped } from './types.js'

/** BitLOGR's own key, so that a dependency that still imports BitLOGR obeys the same toggles and handler. */
const key = /* @__PURE__ */ Symbol.for('@knev/bitlogr/LOGR')

type Holder = { [name: symbol]: Instance | undefined }

const ofThisCopy: Holder = {}

function getInstance(): Instance {
  const isShared = (globalThis as { LOGR_USE_GLOBAL_KEY?: unknown }).LOGR_USE_GLOBAL_KEY ?? true
  const holder = isShared ? (globalThis as unknown as Holder) : ofThisCopy
  const instance = (holder[key] ??= createInstance())
  return 'log' in instance ? instance : addOlderApi(instance)
}

export interface Singleton {
  get_instance(): Untyped
  /** The older name of `get_instance`. */
  instance(): Untyped
  /** Makes the next call start a new instance. */
  _reset_for_testing(): void
}

export const LOGR: Singleton = {
  get_instance: getInstance,
  instance: getInstance,
  _reset_for_testing: () => void delete (globalThis as unknown as Holder)[key],
}
