import { endOf, maskOf } from './mask.js'

/** What stands before a statement: nothing or a `;`, a closed block, any other `}`, or a line that has no `;`. */
export type Preceding = 'semicolon' | 'block' | 'brace' | 'line'

const wholeVariable = /(?<![\w$]|[^.]\.)[\w$]+/y
const controlHead = /(?<=(?<![$#]|\.\s*)\b(?:if|for|for\s+await|while|switch|catch)\s*)\(/y
const blockWord = /(?<=(?:\}\s*(?:else|catch|finally)|[;{}\n]\s*(?:else|try))\s*)\{/y
/** With a simple return type, and not `class A extends mix(B)`. On one line, since a block can follow a call on the next. */
const afterSignature = /(?<=(?:=>|\)(?:: [\w$.<>[\], |]+)?) ?)(?<!\bclass\b[^{};]{0,200})\{/y
/** After these words and a line break, the statement goes on or is not one of a list. */
const openWord =
  /(?<=\b(?:as|await|case|const|default|delete|do|else|extends|from|import|in|instanceof|keyof|let|new|of|satisfies|throw|typeof|var|void|yield))/y

/** The masked text of a script with its brackets paired: enough to tell where most statements start. */
export class Skeleton {
  readonly text: string
  /** For each offset, that of the innermost bracket around it, or -1. A closing bracket counts as inside. */
  readonly #openers: Int32Array

  private constructor(text: string, openers: Int32Array) {
    this.text = text
    this.#openers = openers
  }

  static of(code: string): Skeleton | undefined {
    const text = maskOf(code)
    const openers = text && openersIn(text)
    return openers ? new Skeleton(text, openers) : undefined
  }

  openerAround(offset: number): number {
    return this.#openers[offset]!
  }

  /** The opener -1 stands for the whole text. */
  isInside(offset: number, opener: number): boolean {
    while (offset > opener) offset = this.openerAround(offset)
    return offset === opener
  }

  /** The next offset at which a variable of this name stands, or -1. */
  nextUseOf(name: string, from: number): number {
    const { text } = this
    let at = text.indexOf(name, from)
    while (at >= 0 && endOf(wholeVariable, text, at) !== at + name.length) at = text.indexOf(name, at + 1)
    return at
  }

  /** The offset of the last character before this one that is no space, or -1. */
  before(offset: number): number {
    while (this.text.charCodeAt(--offset) <= 32);
    return offset
  }

  /** The offset of the first character from this one on that is no space, or the end. */
  from(offset: number): number {
    while (this.text.charCodeAt(offset) <= 32) offset++
    return offset
  }

  hasLineBreak(start: number, end: number): boolean {
    return /[\n\r]/.test(this.text.slice(start, end))
  }

  /** For a word that cannot continue a statement. Gives `undefined` unless it surely starts one in a list of statements. */
  precedingAt(start: number): Preceding | undefined {
    const { text } = this
    const opener = this.openerAround(start)
    if (opener >= 0 && text[opener] !== '{') return undefined
    const last = this.before(start)
    const char = text[last] ?? ';'
    if (char === ';' || char === '{') return 'semicolon'
    if (char === '}') return this.isControlBlock(this.openerAround(last)) ? 'block' : 'brace'
    const endsValue =
      char === ')' ? !this.#closesControlHead(last) : /[\w$\]'"`]/.test(char) && !endOf(openWord, text, last + 1)
    return endsValue && this.hasLineBreak(last, start) ? 'line' : undefined
  }

  /** Whether a brace opens the block of an `if`, a loop, a `try` or a `switch`. */
  isControlBlock(brace: number): boolean {
    const last = this.before(brace)
    return this.text[last] === ')' ? this.#closesControlHead(last) : endOf(blockWord, this.text, brace) > 0
  }

  /** Whether this bracket surely opens the body of a function. */
  isBody(bracket: number): boolean {
    return endOf(afterSignature, this.text, bracket) > 0 && !this.isControlBlock(bracket)
  }

  #closesControlHead(parenthesis: number): boolean {
    return endOf(controlHead, this.text, this.openerAround(parenthesis)) > 0
  }
}

/** By character code: a number for each opening bracket, and its negative for the closing one. */
const bracketKinds = Int8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code)
  return '([{'.indexOf(char) - ')]}'.indexOf(char)
})

/** Gives `undefined` if the brackets do not pair. */
function openersIn(text: string): Int32Array | undefined {
  const openers = new Int32Array(text.length)
  let open = -1
  for (let at = 0; at < text.length; at++) {
    const kind = bracketKinds[text.charCodeAt(at)]!
    openers[at] = open
    if (kind > 0) open = at
    else if (kind < 0) {
      if (bracketKinds[text.charCodeAt(open)] !== -kind) return undefined
      open = openers[open]!
    }
  }
  return open < 0 ? openers : undefined
}
