import { normalize } from '@logshake/runtime/internal/filter'

/** A name, or as much of its start as is known at build time. */
export interface LoggerName {
  text: string
  /** What can follow: nothing, a child's `:name` or nothing, or anything. */
  rest: 'none' | 'child' | 'any'
}

export const named = (text: string): LoggerName => ({ text, rest: 'none' })

export const anyName: LoggerName = { text: '', rest: 'any' }

/** `parent:suffix`, or the suffix alone under a parent without a name. */
export function childName(parent: LoggerName, suffix: LoggerName, separator = ':'): LoggerName {
  if (parent.rest !== 'none') return parent
  return parent.text ? { text: parent.text + separator + suffix.text, rest: suffix.rest } : suffix
}

/** The name of a child that may or may not add to its parent's. */
export function maybeChildName(parent: LoggerName): LoggerName {
  return parent.rest !== 'none' ? parent : { text: parent.text, rest: parent.text ? 'child' : 'any' }
}

export const describeName = ({ text, rest }: LoggerName): string => (rest === 'none' ? text : `${text}*`)

/** Matches normalized names as the filter does: `*` is a wildcard, and a logger's children match too. */
export const compileNamePattern = (pattern: string): RegExp => new RegExp(`^${wildcardSource(normalize(pattern))}(:|$)`)

export const wildcardSource = (pattern: string): string =>
  pattern.replace(/\W/g, char => (char === '*' ? '.*' : `\\${char}`))

/** Whether a pattern matches the logger or a parent of it; `undefined` if that shows only at run time. */
export function matchesName(pattern: string, { text, rest }: LoggerName): boolean | undefined {
  const known = normalize(text)
  if (compileNamePattern(pattern).test(rest === 'any' ? `${known}\0` : known)) return true
  if (rest === 'none') return false
  const start = rest === 'child' ? `${known}:` : known
  const [literal] = normalize(pattern).split('*') as [string]
  return literal.startsWith(start) || (pattern.includes('*') && start.startsWith(literal)) ? undefined : false
}
