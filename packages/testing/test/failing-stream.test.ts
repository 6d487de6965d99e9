import { Readable } from 'node:stream'
import { finished, pipeline } from 'node:stream/promises'
import { failingStream } from '../src/index.js'
import { expect, test } from 'vitest'

test('accepts bytes, not characters, up to the limit and then fails as a full disk does', async () => {
  const stream = failingStream({ afterBytes: 4 })
  await expect(pipeline(Readable.from(['€', 'abc', 'def']), stream)).rejects.toMatchObject({ code: 'ENOSPC' })
  expect(stream.text).toBe('€a')
  expect(stream.bytes).toHaveLength(4)
})

test('text that just fits is no failure', async () => {
  const stream = failingStream({ afterBytes: 3 })
  await pipeline(Readable.from(['abc']), stream)
  expect(stream.text).toBe('abc')
})

test('fails at the first byte by default', async () => {
  await expect(finished(failingStream({ error: 'EPIPE' }).end('a'))).rejects.toMatchObject({ code: 'EPIPE' })
})

test('can take everything and fail on close', async () => {
  const error = new Error('mine')
  const stream = failingStream({ onClose: true, error })
  await expect(finished(stream.end('all of it'))).rejects.toBe(error)
  expect(stream.text).toBe('all of it')
  await expect(failingStream({ onClose: true, error }).close()).rejects.toBe(error)
  await expect(failingStream().close()).resolves.toBeUndefined()
})

test('can throw, from each write past the limit and from close', () => {
  const stream = failingStream({ afterBytes: 3, onClose: true, throws: true })
  stream.write('ab')
  expect(() => stream.write('cd')).toThrow(stream.error)
  expect(() => stream.write('e')).toThrow(stream.error)
  expect(() => stream.close()).toThrow(stream.error)
  expect(stream.text).toBe('abc')
})

test('with throws, a failure in the last write of end() is still reported', async () => {
  const stream = failingStream({ afterBytes: 1, throws: true })
  await expect(finished(stream.end('ab'))).rejects.toBe(stream.error)
})

test.each([
  [{ afterBytes: -1 }, 'cannot fail after -1 bytes'],
  [{ at: 3 }, 'has no option "at"'],
  [3, 'was given a number'],
])('%j is refused', (options, message) => {
  expect(() => failingStream(options as any)).toThrow(message)
})

test('with `once`, one write fails and a retry works', async () => {
  const stream = failingStream({ afterBytes: 2, once: true })
  const events: unknown[] = []
  stream.on('error', error => events.push(error))
  const write = text => new Promise(resolve => stream.write(text, resolve))
  expect(await Promise.all([write('abc'), write('c')])).toEqual([stream.error, null])
  await new Promise(resolve => stream.end(resolve))
  expect([stream.text, events, stream.writableFinished]).toEqual(['abc', [stream.error], true])
})

test('`once` also holds for a stream that throws, and for closing', async () => {
  const throwing = failingStream({ throws: true, once: true })
  expect(() => throwing.write('a')).toThrow('ENOSPC')
  throwing.write('b')
  expect(throwing.text).toBe('b')
  const closing = failingStream({ onClose: true, once: true })
  await expect(closing.close()).rejects.toBe(closing.error)
  await expect(closing.close()).resolves.toBeUndefined()
})
