import { Layers, replaceProperty } from './layers.js'
import { type ContextAndOptions, type Restorable, splitArguments, startForTest } from './lifetime.js'
import { expandTicks, type TickFormats } from './ticks.js'

export interface ClockOptions {
  /** The first tick. Default: the start of the year 2000, UTC. */
  start?: Date | number | string
  /** Milliseconds from each tick to the next, used in turn and then again from the first. Default `[1000]`. */
  steps?: number | readonly number[]
  /** More ways to write a tick: `{ year: date => ... }` gives `{{tick0.year}}`. */
  formats?: TickFormats
  /** With `false`, `Date` is left alone, and only code that is handed `clock.now` reads the clock. */
  global?: boolean
}

export interface SteppingClock extends Restorable {
  /** Gives the next tick, in epoch milliseconds. Works detached. */
  now(): number
  /** Makes this time the next tick. The steps go on from there. */
  set(time: Date | number | string): void
  /** Moves the next tick by some milliseconds: back, if they are negative. */
  shift(milliseconds: number): void
  /** The ticks given so far. */
  readonly ticks: readonly number[]
  /** Replaces `{{tick0}}` and its like, as captures do in their expected lines. */
  expand(text: string): string
}

/**
 * The global is replaced and the real `Date.now` is not, so that a runner which kept hold of the real
 * `Date` takes no ticks.
 */
const dateReaders: Layers<() => number> = /* @__PURE__ */ new Layers(() => {
  const RealDate = Date
  const now = (): number => (dateReaders.newest ?? RealDate.now)()
  const SteppingDate = new Proxy(RealDate, {
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
    construct: (target, args, subclass) => Reflect.construct(target, args.length ? args : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
  })
  return replaceProperty(globalThis, 'Date', SteppingDate)
})

const runningClocks = /* @__PURE__ */ new Layers<SteppingClock>(() => () => {})
let clocksMade = 0
let latestClock: SteppingClock | undefined

/** For a capture that starts now: finds the clock whose ticks it names, which may start later or stop earlier. */
export function watchClocks(): () => SteppingClock | undefined {
  const runningAtStart = runningClocks.newest
  const madeAtStart = clocksMade
  return () => runningClocks.newest ?? (clocksMade > madeAtStart ? latestClock : runningAtStart)
}

function readTime(time: Date | number | string, what: string): number {
  const milliseconds = new Date(time ?? NaN).getTime()
  if (!Number.isNaN(milliseconds)) return milliseconds
  throw new TypeError(`logshake: ${what} "${time}" is no time. Pass a Date, milliseconds or ISO text.`)
}

/**
 * Makes `Date.now()` and `new Date()`, and so each record's time, advance by fixed steps: one tick a reading.
 * Timers are left alone.
 */
export function steppingClock(...args: ContextAndOptions<ClockOptions>): SteppingClock {
  const [test, options] = splitArguments(args, 'steppingClock', ['start', 'steps', 'formats', 'global'])
  const { start = '2000-01-01T00:00:00Z', formats = {}, global = true } = options
  const steps = [options.steps ?? 1000].flat()
  let next = readTime(start, "the clock's start")
  if (steps.length === 0 || !steps.every(Number.isInteger)) {
    throw new TypeError(`logshake: the clock cannot step by [${steps}]. Pass whole milliseconds, as in [1000, 5].`)
  }

  const ticks: number[] = []
  const now = (): number => {
    const tick = next
    next += steps[ticks.length % steps.length]!
    ticks.push(tick)
    return tick
  }
  const set = (time: Date | number | string): void => void (next = readTime(time, "the clock's new time"))
  const shift = (milliseconds: number): void => {
    if (!Number.isInteger(milliseconds)) {
      throw new TypeError(`logshake: the clock cannot shift by ${milliseconds}. Pass whole milliseconds, as in -500.`)
    }
    set(next + milliseconds)
  }
  const expand = (text: string): string => expandTicks(text, ticks, formats)
  const clock = { now, set, shift, ticks, expand } as unknown as SteppingClock
  const lifetime = startForTest(test, () => {
    const stop = runningClocks.add(clock)
    const restoreDate = global ? dateReaders.add(now) : undefined
    clocksMade++
    latestClock = clock
    return () => {
      restoreDate?.()
      stop()
    }
  })
  return Object.assign(clock, lifetime)
}
