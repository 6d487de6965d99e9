import { once } from 'node:events'
import { createWriteStream, mkdtempSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Writable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { addFields, jsonSink, redact, tee, textSink } from '../src/index.js'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { boom, record } from './records.js'

const folder = mkdtempSync(join(tmpdir(), 'logshake-sinks-'))
const bare = (options: object) => textSink({ time: false, level: false, colors: false, ...options })
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => {
  warn.mockClear()
  vi.useRealTimers()
})
afterAll(() => rmSync(folder, { recursive: true }))

test.each(
  Object.entries({
    throws: () => ({ write: boom }),
    rejects: () => ({ write: async () => boom() }),
    'emits an error': () => new Writable({ write: (_chunk, _encoding, done) => done(new Error('boom')) }),
    'has ended': () => new PassThrough().end(),
    'cannot open its file': () => createWriteStream(join(folder, 'missing', 'a.log')),
    'has closed its file': () => createWriteStream(join(folder, 'ended.log')).end(),
  }),
)('a stream that %s is reported once, also by two sinks', async (_, make) => {
  const stream = make()
  for (const sink of [textSink({ stream }), jsonSink({ stream })]) {
    sink(record(['a']))
    sink(record(['b']))
    await sink.flush()
  }
  expect(warn).toHaveBeenCalledOnce()
  expect(warn.mock.calls[0]![1]).toMatch(/^logshake: cannot write to .+ \(.+\)/)
})

test('a stream that is not read holds a bounded backlog, and the loss is counted in the log', async () => {
  const stream = new PassThrough({ encoding: 'utf8' })
  const sink = jsonSink({ stream })
  for (let count = 0; count < 400; count++) sink(record(['x'.repeat(50_000)]))
  expect(stream.writableLength).toBeLessThan(16_100_000)
  expect(warn).toHaveBeenCalledOnce()

  let text = ''
  stream.on('data', chunk => (text += chunk))
  await sink.flush()
  await once(stream.end(), 'end')
  const lines = text.trimEnd().split('\n')
  expect(JSON.parse(lines.pop()!)).toMatchObject({ level: 40, name: 'logshake', dropped: 400 - lines.length })
})

test('flush waits for a write that returns a promise', async () => {
  let text = ''
  const sink = bare({ stream: { write: (chunk: string) => new Promise(setImmediate).then(() => (text += chunk)) } })
  sink(record(['a']))
  await sink.flush()
  expect(text).toBe('a\n')
})

test('a buffer is written when it is full, after 100 ms, on a fatal record and on flush', async () => {
  vi.useFakeTimers()
  const chunks: string[] = []
  const sink = bare({ stream: { write: (chunk: string) => chunks.push(chunk) }, buffer: 6 })
  for (const word of 'abcd') sink(record([word]))
  expect(chunks).toEqual(['a\nb\nc\n'])
  vi.advanceTimersByTime(100)
  sink(record(['e'], { level: 'fatal' }))
  sink(record(['f']))
  await sink.flush()
  expect(chunks).toEqual(['a\nb\nc\n', 'd\n', 'e\n', 'f\n'])
})

test('file makes its folders, appends and closes', () => {
  const path = join(folder, 'new', 'deep', 'a.log')
  for (const file of [path, pathToFileURL(path)]) {
    const sink = bare({ file, buffer: 4096 })
    sink(record(['é']))
    sink.close()
    sink(record(['too late'], { level: 'fatal' }))
  }
  expect(readFileSync(path, 'utf8')).toBe('é\né\n')
  expect(warn).toHaveBeenCalledTimes(2)
  expect(() => jsonSink({ file: folder })).toThrow(/jsonSink: cannot open .*EISDIR.*Pass a path/)
})

test('reopen follows a rotation, also through processors, and keeps the old file if it cannot', () => {
  const file = join(folder, 'rotated.log')
  const sink = addFields(
    {},
    redact(
      ['a'],
      tee(bare({ file, buffer: 4096 }), bare({ stream: { write() {} } }), () => {}),
    ),
  )
  sink(record(['a']))
  renameSync(file, file + '.1')
  sink.reopen()
  sink(record(['b']))
  renameSync(file, file + '.2')
  mkdirSync(file)
  sink.reopen()
  sink(record(['c']))
  sink.close()
  expect(['.1', '.2'].map(suffix => readFileSync(file + suffix, 'utf8'))).toEqual(['a\n', 'b\nc\n'])
  expect(warn.mock.calls).toEqual([['%s', expect.stringMatching(/cannot reopen .*EISDIR.*still go to the old file/)]])
})

test("a file stream keeps the log in order with the program's own writes", async () => {
  const path = join(folder, 'mixed.log')
  const stream = createWriteStream(path)
  const sink = bare({ stream })
  stream.write('header\n')
  sink(record(['a']))
  await sink.flush()
  sink(record(['b']))
  stream.write('middle\n')
  sink(record(['c']))
  await once(stream.end(), 'close')
  expect(readFileSync(path, 'utf8')).toBe('header\na\nb\nmiddle\nc\n')
  expect(stream.bytesWritten).toBe(20)
})

test('a write that a test put on stdout sees the lines', () => {
  const sink = bare({ stream: process.stdout })
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  sink(record(['a']))
  const { calls } = write.mock
  write.mockRestore()
  expect(calls).toEqual([['a\n']])
})
