import { terminalSafe } from '@logshake/sinks/internal/format'

// Colours, bold, dim, italic, underline, inverse and strikethrough, and their ends. Hidden text (8) is left out.
// oxlint-disable-next-line no-control-regex -- styles are escape sequences
const STYLE = /(\x1b\[(?:[0-479]?|2[2-479]|[349][0-79]|10[0-7]|[34]8;5;\d{1,3}|[34]8;2(?:;\d{1,3}){3})m)/
const RESET = '\x1b[0m'

const countEscapes = (text: string): number => text.split('\x1b').length - 1

/**
 * Makes a message safe for a terminal. Styles in its format are the program's own: they are kept where colours
 * are wanted and dropped elsewhere. If a value brings an escape sequence, all are shown as text.
 */
export function keepOwnStyles(message: string, format: unknown, wantsColors: () => boolean): string {
  const parts = message.split(STYLE)
  if (parts.length === 1 || typeof format !== 'string' || countEscapes(message) !== countEscapes(format)) {
    return terminalSafe(message)
  }
  const colors = wantsColors()
  const text = parts.map((part, index) => (index % 2 ? (colors ? part : '') : terminalSafe(part))).join('')
  return colors ? text + RESET : text
}
