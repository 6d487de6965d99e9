/** BitLOGR declares most of its API as `any`, and programs that rely on that must still compile. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any

/** Label names and their bits. */
export type Labels = Record<string, number>

/** A box that several loggers can share, so that all of them see a new table. */
export interface Ref<Value> {
  get: () => Value
  set: (value: Value) => void
}

export type Mask = number | bigint
export type Thunk = () => unknown[]
export type Handler = (...args: unknown[]) => void

export interface BitlogrLogger {
  _lref_labels: Ref<Labels> | undefined
  readonly l: Labels
  lref: Ref<Labels> | undefined
  log(mask: Mask, thunk: Thunk): void
  raw(...args: unknown[]): void
}

/** The singleton. It may be shared with BitLOGR itself, so it has the same members, the private ones too. */
export interface Instance {
  _id: number
  handler: Handler
  readonly toggled: bigint
  toggle(labels: Labels | Pick<Ref<Labels>, 'get'> | undefined, flags: Record<string, unknown>): void
  _log_fxn(mask: Mask, thunk: Thunk): void
  create(options?: { labels?: Labels }): BitlogrLogger
}
