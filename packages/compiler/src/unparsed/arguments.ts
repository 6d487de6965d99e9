// Reads arguments that plainly do nothing: texts, numbers, variables and their members, lists and objects of those, and
// thunks, which may also call.
//
//   log.debug('saved', { id, size: file.size }, () => `in ${since(start)}`)
import { endOf } from './mask.js'

export interface PlainArguments {
  /** Behind the closing bracket. */
  end: number
  /** The variables that they read. */
  names: string[]
  /** Their fixed texts, in the order of a `Message`. */
  texts: string[]
  /** More than a text is evaluated even if the log is off. */
  readsAtOnce: boolean
}

const maxDepth = 8

const space = /[ \t\n\r]*/y
const name = /[A-Za-z_$][\w$]*/y
const members = /(?:\??\.[A-Za-z_$][\w$]*)*/y
const constant = /(?:(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null|undefined|this)(?![\w$])/y
const string = /'[^'\\\n\r]*'|"[^"\\\n\r]*"/y
const templateText = /(?:[^`\\$\r]|\$(?!\{))*/y
const thunk = /\(\)[ \t]*=>\s*(?![\s{])/y
const key = /[A-Za-z_$][\w$]*\s*:/y
const operator = /[-+*](?= )/y
const reserved =
  /^(?:arguments|async|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|finally|for|function|if|import|in|instanceof|let|new|return|static|super|switch|throw|try|typeof|var|void|while|with|yield)$/

/** `start` is behind the call's opening bracket. Gives `undefined` for any other arguments. */
export function plainArgumentsAt(code: string, start: number): PlainArguments | undefined {
  return new Reader(code, start).read()
}

class Reader {
  readonly #code: string
  readonly #names: string[] = []
  readonly #texts: string[] = []
  #at: number
  #depth = 0
  #isLazy = false
  #readsAtOnce = false

  constructor(code: string, start: number) {
    this.#code = code
    this.#at = start
  }

  read(): PlainArguments | undefined {
    const lazyTexts: string[] = []
    const isPlain = this.#list(')', () => {
      this.#isLazy = this.#take(thunk)
      return this.#text(this.#isLazy ? lazyTexts : this.#texts) ?? this.#expression()
    })
    if (!isPlain) return undefined
    return { end: this.#at, names: this.#names, texts: this.#texts.concat(lazyTexts), readsAtOnce: this.#readsAtOnce }
  }

  /** Only a whole argument may be one. Gives `undefined` if none starts here. */
  #text(texts: string[]): boolean | undefined {
    const code = this.#code
    const start = this.#at
    if (this.#take(string)) return texts.push(code.slice(start + 1, this.#at - 1)) > 0
    if (!this.#skip('`')) return undefined
    for (;;) {
      const from = this.#at
      this.#take(templateText)
      texts.push(code.slice(from, this.#at))
      if (this.#skip('`')) return true
      if (!this.#skip('${') || !this.#expression() || !this.#skip('}')) return false
    }
  }

  #expression(): boolean {
    if (++this.#depth > maxDepth) return false
    this.#readsAtOnce ||= !this.#isLazy
    do {
      this.#take(space)
      if (!this.#operand()) return false
      this.#take(space)
    } while (this.#take(operator))
    this.#depth--
    return true
  }

  #operand(): boolean {
    if (this.#skip('[')) return this.#items(']')
    if (this.#skip('{')) return this.#list('}', () => (this.#take(key) ? this.#expression() : this.#variable()))
    if (this.#code.startsWith('this.', this.#at)) this.#take(constant)
    else if (this.#take(constant)) return true
    else if (!this.#variable()) return false
    this.#take(members)
    while (this.#isLazy && this.#skip('(')) {
      if (!this.#items(')')) return false
      this.#take(members)
    }
    return true
  }

  #variable(): boolean {
    const start = this.#at
    if (endOf(constant, this.#code, start) || !this.#take(name)) return false
    const word = this.#code.slice(start, this.#at)
    this.#names.push(word)
    return !reserved.test(word)
  }

  #items(closer: string): boolean {
    return this.#list(closer, () => (!this.#skip('...') || this.#isLazy) && this.#expression())
  }

  #list(closer: string, item: () => boolean): boolean {
    do {
      this.#take(space)
      if (this.#skip(closer)) return true
      if (!item()) return false
      this.#take(space)
    } while (this.#skip(','))
    return this.#skip(closer)
  }

  #skip(text: string): boolean {
    const isThere = this.#code.startsWith(text, this.#at)
    if (isThere) this.#at += text.length
    return isThere
  }

  #take(pattern: RegExp): boolean {
    const end = endOf(pattern, this.#code, this.#at)
    if (end) this.#at = end
    return end > 0
  }
}
