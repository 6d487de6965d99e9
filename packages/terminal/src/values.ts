// Reads the values that flags, the environment and assignments give. Each reader throws a `BadValue`, to
// which the caller adds where the value came from.
import { expandExactSets, isSetMember, readExactSet } from '@logshake/runtime/internal/exact-sets'
import { applyFilter } from '@logshake/runtime/internal/filter'
import { levelNames } from '@logshake/runtime/internal/levels'
import { escapeControls } from '@logshake/sinks/internal/format'

export const MAX_VERBOSITY = 5
export const QUIET = -1

export class BadValue extends Error {}

/** In quotes and with control characters spelled out, since it may be anything that was typed. */
export const quote = (value: unknown): string => `"${escapeControls(String(value))}"`

function refuse(value: unknown, what: string, fix: string): never {
  throw new BadValue(`${quote(value)} is not ${what}. ${fix}`)
}

export function readVerbosity(value: unknown): number {
  const text = String(value).trim().toLowerCase()
  if (text === 'quiet') return QUIET
  return /^(-1|[0-5])$/.test(text) ? Number(text) : refuse(value, 'a verbosity', 'Use 0 to 5, or -1 for quiet.')
}

export function readSwitch(value: unknown): boolean {
  const text = String(value).trim()
  if (/^(1|true|yes|on|long)$/i.test(text)) return true
  return /^(0|false|no|off|short)$/i.test(text) ? false : refuse(value, 'a switch', 'Use true or false.')
}

/** Gives the tag in its canonical form. */
export function readLanguage(value: unknown): string {
  let tag: string | undefined
  try {
    tag = typeof value === 'string' ? Intl.NumberFormat.supportedLocalesOf(value.trim())[0] : undefined
  } catch {
    // A malformed tag gets the same advice as an unknown one.
  }
  return tag ?? refuse(value, 'a known language', 'Use a tag such as en, de-CH or pt-BR.')
}

const listLevels = (): string => levelNames.join(', ')

function checkExactSet(directive: string): void {
  const unknown = readExactSet(directive)?.members.find(member => !isSetMember(member))
  if (unknown !== undefined) refuse(unknown, 'a level', `A set such as "(error|debug)" takes ${listLevels()}.`)
}

/** Gives the filter in the runtime's language, which has no exact sets. */
export function readFilter(value: unknown): string {
  const reject = (part: unknown): never =>
    refuse(
      part,
      'a level or a filter',
      `Use ${listLevels()}, none or all; +name or -name; or a set such as "(error|debug)".`,
    )
  if (typeof value !== 'string') return reject(value)
  const expandAndCheck = (directive: string): string => {
    checkExactSet(directive)
    const expanded = expandExactSets(directive)
    applyFilter(expanded, '', {}, () => reject(directive))
    return expanded
  }
  return value.split(',').map(expandAndCheck).join(',')
}
