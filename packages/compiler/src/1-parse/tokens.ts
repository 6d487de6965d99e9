/** A `keyword` is one that can nest without brackets, or the colon of a label. A `value` is a string or the like. */
export type TokenKind =
  | 'word'
  | 'keyword'
  | 'value'
  | 'open'
  | 'close'
  | 'comma'
  | 'semicolon'
  | 'openAngle'
  | 'closeTag'
  | 'rightOperator'
  | 'leftOperator'
  | 'end'

const keyword = /(?:if|else|for|while|with|do|new|await|yield|typeof|void|delete|keyof|extends|return)(?![\w$])/y
const keywordStarts = 'iefwdnaytvkr'
// An apostrophe inside a word is JSX text, not the start of a string.
const string =
  /"[^"\\\n\r]*(?:\\(?:\r\n|[^])[^"\\\n\r]*)*"|(?<=^|\W|return|case|from|import)'[^'\\\n\r]*(?:\\(?:\r\n|[^])[^'\\\n\r]*)*'/y
const comment = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y
/** In JSX text, where its slashes start no comment. */
const address = /https?:\/\/[\w./?=&#%-]+/y
const regExp = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\//y
const templateText = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{|$)/y

function isWordCode(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36 ||
    (code > 127 && code !== 0x2028 && code !== 0x2029)
  )
}

/** Tells JavaScript, TypeScript or JSX apart into tokens, roughly and fast. It never fails. */
export class Tokens {
  start = 0
  startsStatement = false
  readonly #code: string
  /** For each open brace, whether it is a template's. */
  readonly #braces: boolean[] = []
  #end = 0
  #kind: TokenKind = 'semicolon'

  constructor(code: string) {
    this.#code = code
  }

  next(): TokenKind {
    const code = this.#code
    const previous = this.#kind
    const previousEnd = code[this.#end - 1]
    const endsValue = previous === 'word' || previous === 'value' || previous === 'close'
    const isOnNewLine = this.#skipSpace()
    const kind = (this.#kind = this.#read(endsValue))

    const isWord = kind === 'word' || kind === 'keyword'
    // `if (a)` and a line break do not end a statement, so after a parenthesis only a plain word starts one.
    const followsBreak =
      isWord && endsValue && (previousEnd === '}' || (isOnNewLine && (kind === 'word' || previousEnd !== ')')))
    if (previous === 'semicolon' || followsBreak) this.startsStatement = !code.startsWith('else', this.start)
    else this.startsStatement = kind === 'word' && code.startsWith('case ', this.start)
    return kind
  }

  #skipSpace(): boolean {
    const code = this.#code
    let isOnNewLine = false
    for (let at = this.#end; ;) {
      const char = code.charCodeAt(at)
      isOnNewLine ||= char === 10 || char === 13 || char === 0x2028 || char === 0x2029
      this.start = at
      if (char <= 32 || char === 0x2028 || char === 0x2029) at++
      else if (char === 47 && this.#take(comment)) at = this.#end
      else return isOnNewLine
    }
  }

  #read(followsValue: boolean): TokenKind {
    const code = this.#code
    const { start } = this
    if (start >= code.length) return 'end'
    this.#end = start + 1
    const char = code[start]!
    if (isWordCode(code.charCodeAt(start))) {
      if (keywordStarts.includes(char) && this.#take(keyword)) return 'keyword'
      if (char === 'h' && this.#take(address)) return 'word'
      while (isWordCode(code.charCodeAt(this.#end))) this.#end++
      return 'word'
    }
    const after = code[start + 1]
    switch (char) {
      case '{':
        this.#braces.push(false)
        return 'open'
      case '(':
      case '[':
        return 'open'
      case '}':
        return this.#braces.pop() && this.#readTemplate() === 'open' ? 'comma' : 'close'
      case ')':
      case ']':
        return 'close'
      case '`':
        return this.#readTemplate()
      case '"':
      case "'":
        this.#take(string)
        return 'value'
      case ',':
        return 'comma'
      case ';':
        return 'semicolon'
      case ':':
        return 'keyword'
      case '<':
        if (after === '/') return this.#pair('closeTag')
        if (after === '=') return this.#pair('leftOperator')
        return after === '>' || isWordCode(code.charCodeAt(start + 1)) ? 'openAngle' : 'leftOperator'
      case '/':
        if (after === '>') return this.#pair('closeTag')
        return !followsValue && this.#take(regExp) ? 'value' : 'leftOperator'
      case '=':
      case '!':
      case '>':
        if (after !== '=') return char === '=' ? 'rightOperator' : 'leftOperator'
        while (code[this.#end] === '=') this.#end++
        return 'leftOperator'
      case '?':
        return after === '?' || after === '.' ? this.#pair('leftOperator') : 'rightOperator'
      case '*':
        return after === '*' ? this.#pair('rightOperator') : 'leftOperator'
      default:
        return after === char && (char === '&' || char === '|') ? this.#pair('leftOperator') : 'leftOperator'
    }
  }

  #readTemplate(): TokenKind {
    if (!this.#take(templateText) || this.#code[this.#end - 1] !== '{') return 'value'
    this.#braces.push(true)
    return 'open'
  }

  #pair(kind: TokenKind): TokenKind {
    this.#end++
    return kind
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.start
    if (!pattern.test(this.#code)) return false
    this.#end = pattern.lastIndex
    return true
  }
}
