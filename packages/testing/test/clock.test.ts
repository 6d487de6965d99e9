import { createLogger } from '@logshake/runtime'
import { captureLogs, matchers, steppingClock } from '../src/index.js'
import { expect, onTestFinished, test, vi } from 'vitest'

expect.extend(matchers)

test('each reading is a tick, and the steps cycle', () => {
  const RealDate = Date
  const clock = steppingClock({ start: 100, steps: [10, 1] })
  expect([Date.now(), new Date().getTime(), clock.now(), new Date(5).getTime(), Date.now()]).toEqual([
    100, 110, 111, 5, 121,
  ])
  expect(clock.ticks).toEqual([100, 110, 111, 121])
  expect(new Date()).toBeInstanceOf(RealDate)
  expect(new RealDate(0)).toBeInstanceOf(Date)
  expect(Date.UTC(1970, 0)).toBe(0)
  clock.restore()
  expect(Date).toBe(RealDate)
})

test('expected lines name the ticks, also after the clock is restored', () => {
  const logs = captureLogs({ format: { time: true } })
  const clock = steppingClock()
  createLogger().info('a')
  createLogger().info('b')
  clock.restore()
  expect(logs).toHaveLines(['{{tick0}} INFO  a', '{{tick1}} INFO  b'])
  expect(logs).toHaveLine('2000-01-01T00:00:01.000Z INFO  b')
  expect(() => logs.assertLine('{{tick2}}')).toThrow(
    'there is no {{tick2}}. Ticks count from 0, and the clock has given 2.',
  )
})

test('without a clock, a tick is plain text', () => {
  const logs = captureLogs()
  createLogger().info('{{tick0}}')
  expect(logs).toHaveLines(['INFO  {{tick0}}'])
})

test('ticks have formats; date and time are local', () => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  const clock = steppingClock({ start: 86_399_007, formats: { year: date => String(date.getUTCFullYear()) } })
  clock.now()
  expect(clock.expand('{{tick0.ms}} {{tick0.date}} {{tick0.time}} {{tick0.year}}')).toBe(
    '86399007 1970-01-02 08:59:59.007 1970',
  )
  expect(() => clock.expand('{{tick0.week}}')).toThrow('names no format. Use one of iso, ms, date, time, year.')
})

test('a clock that is not global is read only by those who are given it', () => {
  const { now, ticks } = steppingClock({ start: 0, steps: 5, global: false })
  expect(Date.now()).toBeGreaterThan(1e12)
  expect([now(), now()]).toEqual([0, 5])
  expect(ticks).toHaveLength(2)
})

test.each([
  [{ start: 'soon' }, 'start "soon" is no time'],
  [{ steps: [] }, 'cannot step by []'],
  [{ steps: [1, NaN] }, 'cannot step by [1,NaN]'],
])('%j is refused', (options, message) => {
  expect(() => steppingClock(options)).toThrow(message)
})

test('the clock can be set and shifted, and steps on from there', () => {
  const clock = steppingClock({ start: 0, steps: 10 })
  Date.now()
  clock.set('1970-01-01T00:00:01Z')
  Date.now()
  clock.shift(-500)
  Date.now()
  expect(() => clock.set('soon')).toThrow('"soon" is no time')
  expect(() => clock.shift(NaN)).toThrow('cannot shift by NaN')
  Date.now()
  expect(clock.ticks).toEqual([0, 1000, 510, 520])
})
