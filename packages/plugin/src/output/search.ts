// A plain text search for removed calls. It is many times faster than parsing, and nearly always finds nothing.
import type { Message } from '@logshake/compiler'
import { isTelling, mainTextOf } from './texts.js'

/** The bracket of a call that has no method, and a quote soon after it. */
const plainCall = /\((?=[^()"'`]{0,80}["'`])(?<!\.[\w$]+\()/g
/** Strings match too, so that a bracket in one is passed over. Inside an `eval`, their quotes are escaped. */
const bracketOrString =
  /[()]|\\"(?:\\\\\\.|\\\\[^\\]|\\[^"\\]|[^"\\])*\\"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/gs
const maxCallLength = 4000

/** The arguments of the calls whose opening bracket ends a match of `start`. */
function argumentsIn(script: string, start: RegExp): string {
  let found = ''
  for (start.lastIndex = 0; start.test(script);) {
    const rest = script.slice(start.lastIndex, start.lastIndex + maxCallLength)
    let depth = 1
    for (bracketOrString.lastIndex = 0; depth > 0 && bracketOrString.test(rest);) {
      const last = rest[bracketOrString.lastIndex - 1]
      depth += last === '(' ? 1 : last === ')' ? -1 : 0
    }
    const length = bracketOrString.lastIndex || rest.length
    found += rest.slice(0, length)
    start.lastIndex += length
  }
  return withoutEscapes(found)
}

const escape = /\\+(?:u\{(10[\da-f]{4}|[\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([nrtvbf0])|)/gi
const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', b: '\b', f: '\f', 0: '\0' }

/** One spelling for a text, however a minifier or an `eval` around it has escaped it. */
function withoutEscapes(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(escape, (_, braced?: string, wide?: string, narrow?: string, letter: string = '') => {
    const digits = braced ?? wide ?? narrow
    return digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : (controls[letter] ?? letter)
  })
}

const hashBits = 22

/** Whether `test` holds for the hash of every run of eight characters. */
function everyRun(text: string, test: (hash: number) => unknown): boolean {
  for (let index = 0, run = 0; index < text.length; index++) {
    // Eight shifts push a character out.
    run = (run << 4) ^ text.charCodeAt(index)
    if (index >= 7 && !test(Math.imul(run, 0x9e3779b1) >>> (32 - hashBits))) return false
  }
  return true
}

/** By their spelling without escapes. */
type Texts = Map<string, string>

/** Searching for each of thousands of texts would be slow, so a table of the haystack's runs rules most of them out. */
function textsIn(haystack: string, texts: Texts): string[] {
  let candidates = [...texts.keys()]
  if (haystack.length * texts.size > 1e7) {
    const seen = new Uint8Array(1 << hashBits)
    everyRun(haystack, hash => (seen[hash] = 1))
    candidates = candidates.filter(text => everyRun(text, hash => seen[hash]))
  }
  return candidates.filter(text => haystack.includes(text)).map(text => texts.get(text)!)
}

/** Finds the calls that a script may hold. Only a parser can tell for sure. */
export class MessageSearch {
  readonly #ofMethods: Texts
  readonly #telling: Texts
  readonly #methodCall: RegExp | undefined

  constructor(messages: Message[]) {
    const spelt = (texts: string[]): Texts => new Map(texts.filter(Boolean).map(text => [withoutEscapes(text), text]))
    const methods = [...new Set(messages.flatMap(({ method }) => method ?? []))].map(name =>
      name.replace(/\W/g, '\\$&'),
    )
    this.#ofMethods = spelt(messages.filter(({ method }) => method).map(mainTextOf))
    this.#telling = spelt(messages.map(mainTextOf).filter(isTelling))
    this.#methodCall =
      methods.length > 0 ? new RegExp(`(?:${methods.join('|')})(?:["'\`]\\]|\\?\\.)?\\s*\\(`, 'g') : undefined
  }

  /** Gives their main texts. In a script that is not the build's own, such as a copied one, a short text proves nothing. */
  findIn(script: string, isOwn: boolean): string[] {
    const ofMethods = this.#methodCall ? textsIn(argumentsIn(script, this.#methodCall), this.#ofMethods) : []
    const ofFunctions = this.#telling.size > 0 ? textsIn(argumentsIn(script, plainCall), this.#telling) : []
    return [...ofMethods.filter(text => isOwn || isTelling(text)), ...ofFunctions]
  }
}
