import type { Labels, Ref } from './types.js'

/** Puts a value in a box that loggers can share. Without a value there is no box. */
export function lRef<Value>(value: Value): Ref<Value>
export function lRef<Value>(value?: Value): Ref<Value> | undefined
/* @__NO_SIDE_EFFECTS__ */
export function lRef<Value>(value?: Value): Ref<Value> | undefined {
  return value === undefined ? undefined : { get: () => value as Value, set: next => void (value = next) }
}

type LiveTable<Table> = { [Name in keyof Table]: number } & { get(): Record<keyof Table, number> }

/** A view of whichever table `ref` holds at the time. An unknown name reads 0, and `get()` gives the table. */
/* @__NO_SIDE_EFFECTS__ */
export function createLiveTable<Table extends Labels>(ref: { get: () => Table }): LiveTable<Table> {
  const bitOf = (name: string): number => {
    const { [name]: bit = 0 } = ref.get() as Labels
    return bit
  }
  return new Proxy({} as LiveTable<Table>, {
    get: (_, name) => (name === 'get' ? () => ref.get() : typeof name === 'string' ? bitOf(name) : undefined),
    ownKeys: () => Object.keys(ref.get()),
    getOwnPropertyDescriptor: () => ({ configurable: true, enumerable: true }),
  })
}
