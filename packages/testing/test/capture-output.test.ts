import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createLogger } from '@logshake/runtime'
import { textSink } from '@logshake/sinks'
import { captureOutput, matchers } from '../src/index.js'
import { expect, test } from 'vitest'

expect.extend(matchers)

test('keeps stdout and stderr apart and merged, from the console, the streams and sinks', () => {
  const output = captureOutput()
  console.log('one %d', 1)
  console.error('two')
  process.stdout.write('thr')
  process.stdout.write('ee\r\n\n')
  createLogger('a').info('four')
  createLogger('b', { sink: textSink({ time: false }) }).warn('five')
  process.stderr.write('no line break')
  expect(output.stdout).toHaveLines(['one 1', 'three', '', '[a] four'])
  expect(output.stderr).toHaveLines(['two', 'WARN  [b] five', 'no line break'])
  expect(output).toHaveLines(['one 1', 'two', 'three', '', '[a] four', 'WARN  [b] five', 'no line break'])
})

test('merges records with the output when asked', () => {
  const output = captureOutput({ logs: { filter: 'debug' } })
  console.log('before')
  createLogger().debug('between')
  console.log('after')
  expect(output).toHaveLines(['before', 'DEBUG between', 'after'])
  expect(output.logs).toHaveLines(['DEBUG between'])
  expect(output.stdout).toHaveLines(['before\nafter'])
})

test('takes bytes, encodings, callbacks and pipes', async () => {
  const output = captureOutput()
  const euro = Buffer.from('€')
  process.stdout.write(euro.subarray(0, 1))
  process.stdout.write(new Uint8Array(euro.subarray(1)))
  await new Promise(resolve => process.stdout.write('21', 'hex', resolve))
  await pipeline(Readable.from(['pi', 'ped']), process.stdout, { end: false })
  expect(output.text).toBe('€!piped')
})

test('drops colours and stack frames from lines, but not from the text', () => {
  const output = captureOutput()
  console.error('\x1b[1;31mfailed\x1b[0m', new Error('why'))
  console.error('    at home')
  expect(output).toHaveLines(['failed Error: why', '    at home'])
  expect(output.text).toMatch(/31mfailed.*\n {4}at .*capture-output/)
  const colored = captureOutput({ colors: true })
  console.log('\x1b[31mred')
  expect(colored).toHaveLines(['\x1b[31mred'])
})

test('leaves the console and the streams exactly as they were', () => {
  const look = () => [
    Object.getOwnPropertyDescriptors(console),
    ...[process.stdout, process.stderr].map(stream => Object.getOwnPropertyDescriptor(stream, 'write')),
  ]
  const before = look()
  const [first, second] = [captureOutput(), captureOutput()]
  first.restore()
  console.log('second')
  second.restore()
  second.restore()
  expect(look()).toEqual(before)
  expect([first.lines, second.lines]).toEqual([[], ['second']])
})

test('a stream needs a check of its own only if something was written to it', () => {
  const quiet = captureOutput()
  expect(quiet.stdout).toHaveLines([])
  expect(quiet.finish).not.toThrow()

  const noisy = captureOutput()
  console.error('overlooked')
  expect(noisy.stdout).toHaveLines([])
  expect(noisy.finish).toThrow(/stderr was never checked.*\n  \| overlooked/)
})
