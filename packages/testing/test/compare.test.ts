import { stripVTControlCharacters } from 'node:util'
import { captureOutput, matchers } from '../src/index.js'
import { expect, test } from 'vitest'

expect.extend(matchers)

function captured(lines: string[]) {
  const output = captureOutput()
  for (const line of lines) process.stdout.write(line + '\n')
  output.restore()
  return output.stdout
}

function diff(expected, lines: string[]) {
  try {
    captured(lines).assertLines(expected)
  } catch (error: any) {
    return stripVTControlCharacters(error.message).split('\n')
  }
}

test('the diff numbers the lines and marks the characters', () => {
  expect(diff(['gone', 'same', 'paid 12 EUR', /^id \d+$/], ['same', 'paid 13 EUR ', 'id 7', 'extra'])).toEqual([
    'The lines in stdout differ (- expected, + captured):',
    '- 1 | gone',
    '  1 | same',
    '- 3 | paid 1[-2-] EUR',
    '+ 2 | paid 1{+3+} EUR{+ +}',
    '  3 | id 7',
    '+ 4 | extra',
  ])
})

test('lines with little in common, and patterns, are shown whole', () => {
  expect(diff(['starting up', /^b/], ['disk is full', 'a'])?.slice(1)).toEqual([
    '- 1 | starting up',
    '+ 1 | disk is full',
    '- 2 | /^b/',
    '+ 2 | a',
  ])
})

test('what cannot be seen is spelled out', () => {
  expect(diff(['one two three four'], ['one\ttwo\u00a0three four\x07'])?.at(-1)).toBe(
    '+ 1 | one{+\\t+}two{+\\u{a0}+}three four{+\\u0007+}',
  )
})

test('long stretches that match are folded', () => {
  const lines = Array.from({ length: 50 }, (_, index) => `line ${index}`)
  const rows = diff(lines, [...lines, 'more'])
  expect(rows).toHaveLength(9)
  expect(rows?.[4]).toBe('     | (44 matching lines)')
})

test('lists with nothing in common still give a diff', () => {
  const lines = letter => Array.from({ length: 600 }, () => letter)
  expect(diff(lines('a'), lines('b'))).toHaveLength(1201)
})

test('the whole list counts: its length, its order and empty lines', () => {
  const output = captured(['a', 'a', 'b'])
  const global = /a/g
  expect(output).toHaveLines([global, global, 'b'])
  for (const wrong of [[], ['a', 'a'], ['b', 'a', 'a'], ['a', 'a', 'b', '']]) {
    expect(() => expect(output).toHaveLines(wrong)).toThrow('The lines in stdout differ')
    expect(output).not.toHaveLines(wrong)
  }
  expect(() => expect(output).not.toHaveLines(['a', 'a', 'b'])).toThrow('Expected other lines')
})

test('one line is looked for as a whole, or by a pattern', () => {
  const output = captured(['first line', 'second'])
  expect(output).toHaveLine('second')
  expect(output).toHaveLine(/first/)
  expect(output).not.toHaveLine('first')
  expect(() => output.assertLine('x')).toThrow(
    'a line in stdout to match\n  | x\nCaptured:\n  | first line\n  | second',
  )
  expect(() => expect(output).not.toHaveLine('second')).toThrow('Expected no line')
})

test('a misused matcher throws, also under not', () => {
  expect(() => expect(['a']).not.toHaveLines(['b'])).toThrow('toHaveLines() needs a capture')
  expect(() => expect(captured([])).not.toHaveLines('a' as any)).toThrow('no array')
  expect(() => expect(captured([])).not.toHaveLine(1 as any)).toThrow('Pass a string or a RegExp')
})
