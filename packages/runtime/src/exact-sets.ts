import { normalize } from './filter.js'
import { levelNames } from './levels.js'

/** The loggers and the members of a directive such as `db=(error|debug)`. */
export function readExactSet(directive: string): { loggers: string; members: string[] } | undefined {
  const [, loggers = '', members] = /^([^()]*=)?\s*\((.*)\)\s*$/s.exec(directive) ?? []
  return members === undefined ? undefined : { loggers, members: members.split('|') }
}

export const isSetMember = (word: string): boolean => [...levelNames, 'none', 'all'].includes(normalize(word))

/** `db=(error|debug)` becomes `db=none,db=+error,db=+debug`. A bad set stays, to be refused like any bad directive. */
export const expandExactSets = (filter: string): string =>
  filter.replace(/[^,]+/g, directive => {
    const set = readExactSet(directive)
    if (!set?.members.every(isSetMember)) return directive
    return ['none', ...set.members.map(member => '+' + normalize(member))].map(word => set.loggers + word).join(',')
  })
