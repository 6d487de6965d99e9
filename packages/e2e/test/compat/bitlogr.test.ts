import * as theirs from '@knev/bitlogr'
import fc from 'fast-check'
import * as ours from 'logshake/bitlogr'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { outcome } from './outcome.js'

const settings = { seed: 1, numRuns: Number(process.env.RUNS ?? 300) }

const name = fc.constantFrom('A', 'B', 'C', 'D', 'E', 'F', '7', 'constructor', '__proto__')
const bit = fc.oneof(fc.nat(4), fc.nat(4), fc.nat(33)).map(position => 2 ** position)
const odd = fc.constantFrom(0, 3, 6, -4, 0.5, 1 << 31, NaN, Infinity, '2', true, null, undefined)
const tableOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(name, value), { maxLength: 5 }).map(Object.fromEntries)
const mostly = (usual: fc.Arbitrary<unknown>, rare: fc.Arbitrary<unknown>) =>
  fc.oneof({ arbitrary: usual, weight: 7 }, rare)
const everyBit = Object.fromEntries(Array.from({ length: 32 }, (_, position) => [`L${position}`, 1 << position]))
const table = mostly(tableOf(mostly(bit, odd)), fc.oneof(odd, fc.constant(everyBit)))
const names = fc.array(name, { maxLength: 5 })
const count = mostly(fc.nat(34), odd)

beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(() => {}))
afterEach(() => {
  ours.LOGR._reset_for_testing()
  vi.restoreAllMocks()
})

test("the exports are BitLOGR's", () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort())
})

test.each([
  ['l_length', [table]],
  ['l_array', [mostly(names, odd), count]],
  ['l_concat', [table, fc.oneof(table, names)]],
  ['l_merge', [table, table]],
  ['l_LL', [table, count]],
  ['l_RR', [table, count]],
  ['l_assert', [table, table]],
])("%s gives BitLOGR's tables and errors", (helper, parameters) => {
  const describe = (result: any) =>
    typeof result === 'object' ? [Object.entries(result), Object.isFrozen(result), 'toString' in result] : result
  const property = fc.property(fc.tuple(...parameters), args => {
    const call = (library: any) => outcome(() => describe(library[helper](...args)))
    expect(call(ours)).toEqual(call(theirs))
  })
  fc.assert(property, settings)
})

const mask = mostly(fc.oneof(fc.nat(31), bit), fc.oneof(odd, fc.bigInt(-2n, 2n ** 34n)))
const step = fc.record({
  action: fc.constantFrom(
    'create',
    'toggle',
    'toggle',
    'log',
    'log',
    'label',
    'raw',
    'share',
    'set',
    'enable',
    'handler',
  ),
  target: fc.nat(),
  labels: mostly(tableOf(bit), table),
  flags: mostly(tableOf(fc.constantFrom(true, true, false, 1, 0)), odd),
  result: mostly(fc.array(fc.nat(), { maxLength: 2 }), fc.constantFrom(undefined, 'text', 'throw')),
  name,
  mask,
})

function trace(library: any, first: unknown, steps: any[]) {
  const events: unknown[] = []
  library.LOGR._reset_for_testing()
  const instance = library.LOGR.get_instance()
  const loggers = [instance.create({ labels: first })]
  const handler = (id: number) =>
    function (this: unknown, ...args: unknown[]) {
      events.push(['handler', id, args, loggers.indexOf(this)])
    }
  instance.handler = handler(-1)

  for (const { action, target, labels, flags, result, name, mask } of steps) {
    const logger = loggers[target % loggers.length]
    const thunk = () => {
      events.push('thunk')
      if (result === 'throw') throw new Error('thrown')
      return result
    }
    const actions: Record<string, () => unknown> = {
      // A logger made while logging is off has no labels in BitLOGR, which is one of its faults.
      create: () => (globalThis as any).LOGR_ENABLED === false || loggers.push(instance.create({ labels })),
      toggle: () => instance.toggle([logger.l, logger.l, logger.lref, labels][target % 4], flags),
      log: () => logger.log(mask, thunk),
      label: () => (0, logger.log)(logger.l[name] | logger.l.A, thunk),
      raw: () => logger.raw(result, Math.abs),
      share: () => void (logger.lref = target % 2 ? loggers[0].lref : library.lRef(labels)),
      set: () => logger.lref.set(labels),
      enable: () => void vi.stubGlobal('LOGR_ENABLED', [true, true, false, undefined][target % 4]),
      handler: () => void (instance.handler = handler(target)),
    }
    const view = () => [logger.l.get(), logger.l[name], Object.keys(logger.l)]
    events.push([outcome(actions[action]!), instance.toggled, outcome(view)])
  }
  vi.unstubAllGlobals()
  return events
}

test('generated programs do the same with BitLOGR and with the drop-in', () => {
  const property = fc.property(tableOf(bit), fc.array(step, { maxLength: 20, size: 'max' }), (first, steps) => {
    expect(trace(ours, first, steps)).toEqual(trace(theirs, first, steps))
  })
  fc.assert(property, settings)
})

test.each([
  ['BitLOGR', theirs, ours],
  ['the drop-in', ours, theirs],
])('a singleton that %s made serves both, with both APIs', (_, first: any, second: any) => {
  expect(first.LOGR.get_instance()).toBe(second.LOGR.get_instance())
  const instance = ours.LOGR.instance()
  instance.handler = vi.fn()
  instance.labels = { A: 2 }
  instance.toggled = { A: true }
  instance.log(2, () => ['older'])
  theirs.LOGR.get_instance()
    .create()
    .log(2, () => ['newer'])
  expect([instance.handler.mock.calls, instance.toggled]).toEqual([[['older'], ['newer']], 2n])
})
