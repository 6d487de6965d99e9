import { PassThrough, Writable } from 'node:stream'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { flushThrough } from '../src/forward/flush.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }))
afterEach(() => void vi.useRealTimers())

/** Takes a line a second, and stops for good after `limit` of them. */
function slowStream(limit: number) {
  const taken: string[] = []
  const stream = new Writable({
    highWaterMark: 1,
    write: (line, _, done) => void (taken.length < limit && setTimeout(() => done(void taken.push(`${line}`)), 1000)),
  })
  return { stream, taken }
}

async function flushFor(seconds: number, stream: Writable, more = () => {}) {
  for (let index = 0; index < 8; index++) stream.write('line')
  let outcome = 'waiting'
  flushThrough(stream).then(
    () => (outcome = 'done'),
    error => (outcome = error.message),
  )
  for (let second = 0; second < seconds && outcome === 'waiting'; second++) {
    await vi.advanceTimersByTimeAsync(500)
    more()
    await vi.advanceTimersByTimeAsync(500)
  }
  return outcome
}

test('flush waits for as long as a slow stream takes lines, also behind another', async () => {
  const { stream, taken } = slowStream(Infinity)
  const front = new PassThrough({ highWaterMark: 1 })
  front.pipe(stream)
  expect([await flushFor(10, front), taken.length]).toEqual(['done', 8])
})

test('flush does not wait for lines that come after it', async () => {
  const { stream, taken } = slowStream(Infinity)
  expect(await flushFor(10, stream, () => stream.write('more'))).toBe('done')
  expect(taken.filter(line => line === 'line')).toHaveLength(8)
})

test('flush gives up on a stream that has stopped', async () => {
  expect(await flushFor(10, slowStream(2).stream)).toContain('after 5 s without progress')
})
