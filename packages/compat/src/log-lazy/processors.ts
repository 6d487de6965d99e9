// oxlint-disable typescript/no-explicit-any -- a callback may declare the type of the arguments that it expects
import type { CallLevel, Postprocessor, Preprocessor } from './types.js'

declare const process: { pid?: number } | undefined

type ArgumentCallback<Result> = (argument: CallLevel & { arg: any; index: number; args: any[] }) => Result
type Moment = Date | number | string
type TimeFormat = 'iso' | 'locale' | 'time' | 'ms'

export interface Preprocessors {
  /** Adds `context` as the last argument, or as the first. */
  addContext(options?: { context?: unknown; position?: 'start' | 'end' }): Preprocessor
  /** Keeps the arguments for which `predicate` holds. */
  filter(options?: { predicate?: ArgumentCallback<unknown> }): Preprocessor
  /** Replaces each argument. */
  map(options?: { transform?: ArgumentCallback<unknown> }): Preprocessor
}

export interface Postprocessors {
  /** `[2026-01-02T03:04:05.006Z] message` */
  timestamp(options?: { format?: TimeFormat; now?: Moment | (() => Moment) }): Postprocessor
  /** `[INFO] message` */
  level(options?: { transform?: (levelName: string) => string }): Postprocessor
  /** `[PID:4242] message` */
  pid(options?: { label?: string; getPid?: () => number | string }): Postprocessor
  /** `text message` */
  prefix(options?: { text?: string }): Postprocessor
  /** `message text` */
  suffix(options?: { text?: string }): Postprocessor
}

function formatTime(date: Date, format: TimeFormat | undefined): string | number {
  if (format === 'ms') return date.getTime()
  if (format === 'time') return date.toLocaleTimeString()
  return format === 'locale' ? date.toLocaleString() : date.toISOString()
}

const processId = (): number | string => (typeof process === 'object' && process?.pid) || 'unknown'

export const preprocessors: Preprocessors = {
  addContext(options = {}) {
    return ({ args }) => (options.position === 'start' ? [options.context, ...args] : [...args, options.context])
  },
  filter({ predicate } = {}) {
    return call => (predicate ? call.args.filter((arg, index) => predicate({ arg, index, ...call })) : call.args)
  },
  map({ transform } = {}) {
    return call => (transform ? call.args.map((arg, index) => transform({ arg, index, ...call })) : call.args)
  },
}

export const postprocessors: Postprocessors = {
  timestamp({ format, now = () => Date.now() } = {}) {
    return ({ message }) => `[${formatTime(new Date(typeof now === 'function' ? now() : now), format)}] ${message}`
  },
  level({ transform = (levelName: string) => levelName.toUpperCase() } = {}) {
    return ({ message, levelName }) => `[${transform(levelName)}] ${message}`
  },
  pid({ label = 'PID', getPid = processId } = {}) {
    return ({ message }) => `[${label}:${getPid()}] ${message}`
  },
  prefix({ text = '' } = {}) {
    return ({ message }) => `${text} ${message}`
  },
  suffix({ text = '' } = {}) {
    return ({ message }) => `${message} ${text}`
  },
}
