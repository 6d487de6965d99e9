import fc from 'fast-check'
import { configure, createLogger, type Logger } from '../src/index.js'
import { expect, test } from 'vitest'
import { levelsOn } from './recording.js'

/** Each filter with what it does to the levels of a logger, stated without the runtime's parser. */
const meanings: Record<string, (mask: number, name: string) => number> = {
  warn: () => 7,
  '+trace': mask => mask | 64,
  '-trace,-info': mask => mask & ~72,
  'app:db=debug': (mask, name) => (name.startsWith('app:db') ? 31 : mask),
  '*:ui=+silly': (mask, name) => (name.includes(':ui') ? mask | 128 : mask),
}

const step = fc.record({
  action: fc.constantFrom('fields', 'fields', 'db', 'ui', 'toggle', 'configure'),
  target: fc.nat(),
  filter: fc.constantFrom(...Object.keys(meanings)),
})

interface Member {
  log: Logger
  name: string
  /** The toggles of each ancestor, then its own. */
  toggles: string[][]
}

const familiesFollowTheirFilters = fc.property(fc.array(step, { maxLength: 12, size: 'max' }), steps => {
  const undo = configure({ filter: '' })
  const family: Member[] = [{ log: createLogger('app'), name: 'app', toggles: [[]] }]
  let configured: string[] = []
  for (const { action, target, filter } of steps) {
    const { log, name, toggles } = family[target % family.length]!
    if (action === 'configure') {
      configure({ filter })
      configured = [filter]
    } else if (action === 'toggle') {
      log.toggle(filter)
      toggles.at(-1)!.push(filter)
    } else if (action === 'fields') {
      family.push({ log: log.child({}), name, toggles: [...toggles, []] })
    } else {
      family.push({ log: log.child(action), name: `${name}:${action}`, toggles: [...toggles, []] })
    }
    for (const member of family) {
      const filters = [...configured, ...member.toggles.flat()]
      const expected = filters.reduce((mask, text) => meanings[text]!(mask, member.name), 15)
      expect([(member.log as any).$on.levels, levelsOn(member.log)]).toEqual([expected, expected])
    }
  }
  undo()
})

test('any family of loggers follows any run of configure and toggle, early in a program and late', () => {
  fc.assert(familiesFollowTheirFilters, { seed: 1, numRuns: 80 })
  // Loggers beyond the first 500 learn of changes in another way.
  for (let count = 0; count < 500; count++) createLogger()
  fc.assert(familiesFollowTheirFilters, { seed: 2, numRuns: 80 })
})
