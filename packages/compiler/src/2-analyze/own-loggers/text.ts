// What the bare text of a file says about people's own loggers.

/** A call that is a log by its spelling has one of these words, in any case and also as a part of a name. */
export const spellingWords: string[] = ['log', 'logger', 'debug', 'trace', 'verbose', 'silly'].map(
  word => `(?:(?<![a-z])${word}|${word[0]!.toUpperCase()}${word.slice(1)})(?![a-z])|${word.toUpperCase()}`,
)

/** A longer file is not worth parsing for a hint alone. */
const maxHintedLength = 40_000

const commonCall = /(?:log|ebug|trace|verbose|silly)\(\s*['"`]/g

/** The summary of every build points out calls like `logger.debug('…')`, though only a full report lists all kinds. */
export function hasCommonLookAlike(code: string): boolean {
  if (code.length > maxHintedLength) return false
  for (const { index } of code.matchAll(commonCall)) {
    const before = code.slice(Math.max(0, index - 200), index)
    if (!/^\s*(?:\*|\/\/)/.test(before.slice(before.lastIndexOf('\n') + 1))) return true
  }
  return false
}
