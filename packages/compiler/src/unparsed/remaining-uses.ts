// A variable that only removed logs used has to go with them, and that takes scopes. This shows, for most variables, that
// other code still reads them.
import { matchAt } from '../1-parse/comments.js'
import type { Range } from '../2-analyze/syntax/nodes.js'
import { endOf } from './mask.js'
import type { Skeleton } from './skeleton.js'

/** What only follows a read: a member, an index, or an operator that assigns nothing. */
const afterRead = /\??\.[\w$]|\[| (?:[-+*/%<>]|[<>]=|[=!]==?|&&|\|\||\?\??) /y
const afterArgument = /[,)]/y
const callBracket = /(?<=[\w$](?<!\basync))\(/y
const headOfStatement = /(?<=([^;{}\n\r]{0,200}))/y
/** Behind these, a name may be a type, a declaration, or another variable than the one in the block. */
const unsureHead =
  /=>|[:<]|^[^\w$]|^(?:else|while|in|instanceof)\b|\b(?:as|satisfies|function|class|for|catch|finally|import|export|type|interface|declare|enum)\b/

export class RemainingUses {
  readonly #skeleton: Skeleton
  readonly #removed: Uint8Array
  readonly #undeclared = new Map<string, boolean>()
  readonly #covered = new Set<string>()

  constructor(skeleton: Skeleton, removed: Range[]) {
    this.#skeleton = skeleton
    this.#removed = new Uint8Array(skeleton.text.length)
    for (const { start, end } of removed) this.#removed.fill(1, start, end)
  }

  /** Whether nothing becomes unused when the statement at this offset no longer reads the name. */
  cover(name: string, statement: number): boolean {
    if (!this.#undeclared.has(name)) this.#undeclared.set(name, this.#isUndeclared(name))
    const block = this.#skeleton.openerAround(statement)
    const key = `${block} ${name}`
    if (this.#undeclared.get(name) || this.#covered.has(key)) return true
    const isCovered = this.#isReadIn(block, name, statement) || this.#isReadIn(block, name, block + 1)
    if (isCovered) this.#covered.add(key)
    return isCovered
  }

  /** As `JSON` is, if each use has a dot behind it: no declaration has. */
  #isUndeclared(name: string): boolean {
    const skeleton = this.#skeleton
    for (let at = -1; (at = skeleton.nextUseOf(name, at + 1)) >= 0;) {
      if (!this.#removed[at] && skeleton.text[at + name.length] !== '.') return false
    }
    return true
  }

  #isReadIn(block: number, name: string, from: number): boolean {
    const skeleton = this.#skeleton
    for (let at = from - 1; (at = skeleton.nextUseOf(name, at + 1)) >= 0 && skeleton.isInside(at, block);) {
      if (!this.#removed[at] && this.#isRead(at, at + name.length) && this.#blockOfStatementAround(at) === block)
        return true
    }
    return false
  }

  #isRead(start: number, end: number): boolean {
    const { text } = this.#skeleton
    if (endOf(afterRead, text, end)) return true
    if (endOf(afterArgument, text, end)) return endOf(callBracket, text, this.#skeleton.openerAround(start)) > 0
    return /[;\n\r]/.test(text[end] ?? '') && text.endsWith('return ', start)
  }

  /** Only if the statement starts on this line, and the name means there what it means in the block. */
  #blockOfStatementAround(offset: number): number | undefined {
    const skeleton = this.#skeleton
    const head = matchAt(skeleton.text, headOfStatement, offset)![1]!.trimStart()
    const start = offset - head.length
    const isSure = !unsureHead.test(head) && skeleton.precedingAt(start)
    return isSure ? skeleton.openerAround(start) : undefined
  }
}
