import { wildcardSource } from '../../libraries/logger-name.js'
import { type Node, stringOf, unwrap } from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'

/** `write(FINE, *)` gives `write`, `FINE` and `, *`. In `child().debug` and `make()`, the parentheses are the callee's. */
const withArgument = /^([^'"`]+)\(\s*('.*'|".*"|`.*`|(?!\*\s*\))[^(),\s][^(),]*?)\s*(,\s*\*\s*)?\)$/s

const withoutMarks = (code: string): string => code.replace(/\s|!|\?(?=\.)/g, '')

/** A string is spelt with one quote in front, whichever quotes it was written with. */
function argumentText(argument: Node): string {
  const node = unwrap(argument)
  const text = stringOf(node)
  if (text !== undefined) return `'${text}`
  return node.type === 'Literal' ? String(node.value) : calleeText(node)
}

/** One key of the config's `calls`. */
export class CallPattern {
  /** A file can only hold a match if it has this. It is empty for a pattern with no name in it. */
  readonly word: string
  /** Of two patterns that match, the one with the higher rank says more about the call. */
  readonly rank: number
  readonly #callee: RegExp
  readonly #firstArgument: RegExp | undefined
  readonly #allowsMore: boolean

  constructor(key: string) {
    const [, calleeCode = key, argument, more] = withArgument.exec(key) ?? []
    const callee = withoutMarks(calleeCode)
    const first = argument && (/^['"`]/.test(argument) ? `'${argument.slice(1, -1)}` : withoutMarks(argument))
    const words: string[] = callee.match(/\w+/g) ?? []
    this.word = words.reduce((longest, word) => (word.length >= longest.length ? word : longest), '')
    this.rank = (first ? 4 : 0) + (first?.includes('*') ? 0 : 2) + (callee.includes('*') ? 0 : 1)
    // Only a leading wildcard spans a call: `logger.*` is not about what `logger.stream()` returns.
    this.#callee = new RegExp(`^${wildcardSource(callee).replace(/(?<!^)\.\*/g, '[^()]*')}$`)
    this.#firstArgument = first ? new RegExp(`^${wildcardSource(first)}$`, 's') : undefined
    this.#allowsMore = more !== undefined
  }

  matches(callee: string, args: readonly (Node | null)[]): boolean {
    if (callee === '…' || !this.#callee.test(callee)) return false
    if (!this.#firstArgument) return true
    return !!args[0] && (this.#allowsMore || args.length === 1) && this.#firstArgument.test(argumentText(args[0]))
  }
}
