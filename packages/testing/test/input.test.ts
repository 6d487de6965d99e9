import { once } from 'node:events'
import { createInterface } from 'node:readline/promises'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout as pause } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { failingReader, failingStream, feedStdin } from '../src/index.js'

const consumers = {
  async 'a slow for await'(reader, take) {
    for await (const chunk of reader) take(await pause(5, chunk))
  },
  'data events': (reader, take) => once(reader.on('data', take), 'end'),
  async 'read(2)'(reader, take) {
    reader.on('readable', () => {
      for (let chunk; (chunk = reader.read(2));) take(chunk)
    })
    await once(reader, 'end')
  },
  async pipeline(reader, take) {
    const target = failingStream({ afterBytes: Infinity })
    await pipeline(reader, target).finally(() => take(target.text))
  },
}

describe.each(Object.entries(consumers))('failingReader, read by %s', (_, consume) => {
  test.each([
    [0, '', 'EIO'],
    [3, 'abc', 'EIO'],
    [undefined, 'abcdef', 'EIO'],
    [7, 'abcdef', undefined],
  ])('with afterBytes %s gives %j and then %s', async (afterBytes, expected, code) => {
    let read = ''
    const error = await consume(failingReader('abcdef', { afterBytes }), chunk => (read += chunk)).catch(error => error)
    expect([read, error?.code]).toEqual([expected, code])
  })
})

test('a reader that fails once goes on with the rest', async () => {
  const events: string[] = []
  const reader = failingReader(Buffer.from('abcdef'), { afterBytes: 2, once: true, error: 'EAGAIN' })
  reader.on('data', chunk => events.push(`${chunk}`)).on('error', error => events.push(error.message))
  await new Promise(resolve => reader.on('end', resolve))
  expect(events).toEqual(['ab', 'EAGAIN: failingReader failed', 'cdef'])
})

test('stdin gives what it is fed, and is put back', async context => {
  const before = Object.getOwnPropertyDescriptor(process, 'stdin')
  const first = feedStdin(context, 'one\n')
  const second = feedStdin(failingReader('two'))
  await expect(text(process.stdin)).rejects.toThrow('EIO')
  second.restore()
  expect(await text(process.stdin)).toBe('one\n')
  first.restore()
  expect(Object.getOwnPropertyDescriptor(process, 'stdin')).toEqual(before)
})

test('stdin can stay open for the answers to questions', async () => {
  const stdin = feedStdin('', { end: false, isTTY: true })
  const prompt = createInterface({ input: process.stdin, output: new PassThrough() })
  const answer = prompt.question('Sure?')
  stdin.write('yes\n')
  expect([await answer, process.stdin.isTTY]).toEqual(['yes', true])
  stdin.end()
  expect(() => stdin.write('more')).toThrow('takes no more input')
})

test('data of the wrong kind is refused', () => {
  expect(() => failingReader({ afterBytes: 1 })).toThrow('failingReader() takes its data first')
  expect(() => feedStdin(3)).toThrow('feedStdin() takes its data first')
})
