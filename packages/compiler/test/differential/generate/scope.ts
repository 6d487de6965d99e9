import type { Choices } from './choices.js'
import type { Config } from './toggles.js'

/** An expression that gives a logger, or something that only looks like one. */
export interface Receiver {
  code: string
  /** Absent if it is no logger, or not always. */
  logger: string | undefined
  /** The documented rules oblige the compiler to see through it. */
  isProvable: boolean
  /** It gives this method, and not the logger. */
  method?: string
}

/** A call that the config removes. Its tag is text that stands nowhere else. */
export interface RemovedCall {
  tag: string
  isProvable: boolean
}

/** What a run has to have generated at least once. */
export const features = [
  'CommonJS',
  'TypeScript',
  'cycle',
  'replaced logger',
  'signal',
  'typed call',
  'typed declaration',
] as const
export type Feature = (typeof features)[number]

/** What the code at one place of a program can use. */
export interface Scope {
  choices: Choices
  config: Config
  /** Shared by the whole program. */
  notes: { count: number; removed: RemovedCall[]; features: Set<Feature> }
  receivers: Receiver[]
  /** How much deeper the code may nest. */
  depth: number
  /** `L` is the logger's own table of labels. */
  hasLabels: boolean
  isSloppy: boolean
  isTypeScript: boolean
  /** Inside an effect: the signal that arguments can read. */
  signal?: string | undefined
  canAwait: boolean
  canYield: boolean
  hasArguments: boolean
}

export type Boundary = 'none' | 'arrow' | 'function' | 'async' | 'generator' | 'asyncGenerator' | 'method' | 'field'

/** The scope inside a function or a class member. */
export function enter(scope: Scope, boundary: Boundary): Scope {
  if (boundary === 'none') return scope
  const inner = { ...scope, canAwait: boundary.startsWith('async'), canYield: /generator/i.test(boundary) }
  if (boundary === 'arrow') return inner
  return {
    ...inner,
    signal: undefined,
    receivers: scope.receivers.filter(({ code }) => !code.startsWith('this')),
    isSloppy: scope.isSloppy && boundary !== 'method' && boundary !== 'field',
    hasArguments: boundary !== 'field' && boundary !== 'async',
  }
}

/** The newest receiver is the likeliest to be used. */
export const withReceiver = (scope: Scope, receiver: Receiver): Scope => ({
  ...scope,
  receivers: [receiver, receiver, receiver, ...new Set(scope.receivers)],
})

export const lookalike = (code: string): Receiver => ({ code, logger: undefined, isProvable: false })

/** Receivers whose calls are sites for certain. */
export const provable = (scope: Scope): Receiver[] => scope.receivers.filter(({ isProvable }) => isProvable)

export const freshName = (scope: Scope): string => `v${scope.notes.count++}`
