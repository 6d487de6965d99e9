// The generator's tables are code with holes. layout.ts explains the marks `¶`, `·`, `‹›` and `«»`.
import { call } from './calls.js'
import { test } from './enabled.js'
import { expression } from './expressions.js'
import { type Boundary, enter, freshName, type Scope } from './scope.js'
import { statement, statements } from './statements.js'

/** Templates by the kind of function that their holes stand in. */
export type Table = Partial<Record<Boundary, string[]>>

const holes: Record<string, (scope: Scope) => string> = {
  /** A log call. */
  C: scope => call(scope),
  /** An `enabled` test. */
  T: scope => test(scope),
  /** An expression that holds a log call. */
  X: scope => expression(scope),
  /** The same, fit to be an operand. */
  E: scope => (scope.depth > 0 && scope.choices.oneIn(3) ? `(${expression(scope)})` : call(scope)),
  /** One statement that is no declaration. */
  S: scope => statement(scope),
  /** A list of statements. */
  B: scope => statements(scope),
  /** An effect that can be told from any other. */
  O: scope => `out(${scope.notes.count++})`,
  /** A condition that the compiler cannot know. */
  Q: scope => scope.choices.pick(['yes', 'no']),
}

/** A small letter stands for a fresh name, unless `given` has text for it. */
export function fill(template: string, scope: Scope, given: Record<string, string> = {}): string {
  const inner = { ...scope, depth: scope.depth - 1 }
  return template.replace(
    /%([a-zA-Z])/g,
    (_, letter: string) => holes[letter]?.(inner) ?? (given[letter] ??= freshName(scope)),
  )
}

export function pickFrom(scope: Scope, ...tables: (Table | false)[]): { template: string; inner: Scope } {
  const groups = tables.flatMap(table => Object.entries(table || {})) as [Boundary, string[]][]
  let index = scope.choices.below(groups.reduce((sum, [, group]) => sum + group.length, 0))
  const [boundary, group] = groups.find(([, { length }]) => index < length || ((index -= length), false))!
  return { template: group[index]!, inner: enter(scope, boundary) }
}

export function fillFrom(scope: Scope, ...tables: (Table | false)[]): string {
  const { template, inner } = pickFrom(scope, ...tables)
  return fill(template, inner)
}
