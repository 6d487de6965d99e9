import { diffArrays } from 'diff/lib/diff/array.js'
import { diffChars } from 'diff/lib/diff/character.js'
import colors from 'picocolors'

/** A whole line, or a pattern that the line must match. */
export type ExpectedLine = string | RegExp

const CONTEXT_LINES = 3
/** Beyond this many edits a diff takes long and helps nobody, so the two sides are shown whole. */
const MAX_EDITS = 500

/** `search` ignores the `lastIndex` that a global pattern keeps between calls of `test`. */
export const lineMatches = (expected: ExpectedLine, line: string): boolean =>
  typeof expected === 'string' ? expected === line : line.search(expected) >= 0

/** Spells out what cannot be seen: control characters, and spaces other than the plain one. */
export const showLine = (line: ExpectedLine): string =>
  String(line).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, char =>
    char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u{${char.codePointAt(0)!.toString(16)}}`,
  )

/** Marks the characters in which two lines differ, unless the lines have too little in common. */
function markCharacters(expected: ExpectedLine, captured: string): [expected: string, captured: string] {
  const parts = typeof expected === 'string' ? diffChars(expected, captured, { maxEditLength: MAX_EDITS }) : undefined
  const common = parts?.reduce((sum, part) => sum + (part.added || part.removed ? 0 : part.value.length), 0) ?? 0
  if (!parts || common * 4 < String(expected).length + captured.length) return [showLine(expected), showLine(captured)]
  const side = (other: 'added' | 'removed', open: string, close: string): string =>
    parts
      .filter(part => !part[other])
      .map(part => (part.added || part.removed ? open + showLine(part.value) + close : showLine(part.value)))
      .join('')
  return [side('added', '[-', '-]'), side('removed', '{+', '+}')]
}

/** A line diff, numbered from 1, with the changed characters marked as `[-expected-]` and `{+captured+}`. */
export function diffLines(expected: readonly ExpectedLine[], captured: readonly string[]): string {
  const width = String(Math.max(expected.length, captured.length)).length
  const row = (sign: string, index: number, text: string): string =>
    `${sign} ${String(index + 1).padStart(width)} | ${text}`
  const rows: string[] = []
  let inExpected = 0
  let inCaptured = 0

  const addChanged = (removed: number, added: number): void => {
    for (let step = 0; step < Math.max(removed, added); step++) {
      const before = step < removed ? expected[inExpected++] : undefined
      const after = step < added ? captured[inCaptured++] : undefined
      const [minus, plus] =
        before !== undefined && after !== undefined
          ? markCharacters(before, after)
          : [showLine(before ?? ''), showLine(after ?? '')]
      if (before !== undefined) rows.push(colors.green(row('-', inExpected - 1, minus)))
      if (after !== undefined) rows.push(colors.red(row('+', inCaptured - 1, plus)))
    }
  }
  const addUnchanged = (count: number): void => {
    const hidden = count - 2 * CONTEXT_LINES
    for (let step = 0; step < count; step++, inExpected++, inCaptured++) {
      if (hidden < 2 || step < CONTEXT_LINES || step >= count - CONTEXT_LINES) {
        rows.push(row(' ', inCaptured, showLine(captured[inCaptured]!)))
      } else if (step === CONTEXT_LINES) {
        rows.push(colors.dim(`  ${' '.repeat(width)} | (${hidden} matching lines)`))
      }
    }
  }

  const parts = diffArrays<ExpectedLine>([...expected], [...captured], {
    comparator: (left, right) => lineMatches(left, right as string),
    maxEditLength: MAX_EDITS,
  }) ?? [
    { count: expected.length, removed: true, added: false },
    { count: captured.length, removed: false, added: true },
  ]
  let removed = 0
  let added = 0
  for (const part of parts) {
    if (part.removed) removed += part.count
    else if (part.added) added += part.count
    else {
      addChanged(removed, added)
      removed = added = 0
      addUnchanged(part.count)
    }
  }
  addChanged(removed, added)
  return rows.join('\n')
}
