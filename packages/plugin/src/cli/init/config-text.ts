// Prose stands in block comments, so that every `// ` in the text can be deleted and leave a valid config.
import { printable } from '../../diagnostics.js'
import { counted } from '../../report/summary.js'
import type { Example, Suggestion } from './suggestions.js'

const maxExampleLength = 60

export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'"
  return quote + printable(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)) + quote
}

/** `3 calls, such as src/cart.js:4 this.log('added')` */
export function describeCalls(calls: Example[]): string {
  const { file, line, text } = calls[0]!
  const characters = Array.from(text.replace(/\s+/g, ' '))
  const example = characters.slice(0, maxExampleLength).join('') + (characters.length > maxExampleLength ? '…' : '')
  return printable(`${counted(calls.length, 'call')}${calls.length > 1 ? ', such as' : ':'} ${file}:${line} ${example}`)
}

function entriesFor({ pattern, level, calls, others, exceptions }: Suggestion): string[] {
  const note = describeCalls(calls) + (others.length > 0 ? `. It also removes ${describeCalls(others)}` : '')
  return [
    `    // ${quoted(pattern)}: '${level}', /* ${note.replaceAll('*/', '*\\/')} */`,
    ...Array.from(exceptions, ([narrower, own]) => `    ${quoted(narrower)}: '${own}', /* an exception to it */`),
  ]
}

/** The lines of a config's `calls`. Those that would remove something are switched off. */
export function callsLines(suggestions: Suggestion[]): string[] {
  if (suggestions.length === 0) return []
  return [
    '  /* These calls may be logs. Switch on each line whose calls do nothing but log. */',
    '  calls: {',
    ...suggestions.flatMap(entriesFor),
    '  },',
  ]
}

export function configText(suggestions: Suggestion[]): string {
  const lines = [
    "/** @type {import('logshake/config').Config} */",
    'export default {',
    '  /* A production build removes debug logs and below, from logging libraries and from your own loggers. */',
    "  adopt: 'auto',",
    ...callsLines(suggestions),
    '}',
  ]
  return `${lines.join('\n')}\n`
}
