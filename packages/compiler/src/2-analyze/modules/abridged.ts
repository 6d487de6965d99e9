import { hasInCode } from '../../1-parse/comments.js'
import { Lines } from '../../1-parse/lines.js'
import type { Piece } from '../../1-parse/pieces.js'
import type { File } from '../file.js'
import { type Exports, type OuterNames, type Term, unknown } from '../terms/term.js'

/** Gives `undefined` for code that does not parse. */
export type Open = (code: string, outer?: OuterNames) => File | undefined

export type Growth = 'grown' | 'same' | 'needs-whole'

/** More is not worth an excerpt, which was parsed in vain if it holds a site. */
const maxShare = 0.6

/** Tells whether a text has one of these words outside its comments, followed by `next`. */
export function wordTest(words: string[], next = ''): (text: string) => boolean {
  const pattern = new RegExp(`(?:${words.map(word => word.replace(/\W/g, '\\$&')).join('|')})(?![\\w$])${next}`, 'g')
  return text => words.length > 0 && hasInCode(text, pattern)
}

/** The term of a variable that is declared at the top of a file. */
function topLevelTerm(file: File | undefined, name: string): Term | undefined {
  for (const node of file?.tree.names.get(name) ?? []) {
    const binding = file!.scopes.bindingOf(node)
    if (binding?.scope === file!.tree.program) return file!.terms.variables.of(binding)
  }
  return undefined
}

/**
 * A long module whose declarations are parsed when they are asked about. Each is read without what the others do to
 * it, so this only serves to show that a file stays as it is. A change is always worked out from whole modules.
 */
export class Abridged {
  readonly code: string
  readonly #pieces: Piece[]
  readonly #open: Open
  readonly #lines: Lines
  readonly #declaring = new Map<string, Piece[]>()
  readonly #unread = new Map<string, Term>()
  readonly #wanted: Set<Piece>
  #inExcerpt = new Set<Piece>()
  #excerpt: File | undefined
  #exports: Exports | undefined
  #whole: File | undefined

  constructor(code: string, pieces: Piece[], open: Open) {
    this.code = code
    this.#pieces = pieces
    this.#open = open
    this.#lines = new Lines(code)
    this.#wanted = new Set(pieces.filter(({ isHead }) => isHead))
    for (const piece of pieces) {
      if (piece.name) this.#declaring.set(piece.name, [...(this.#declaring.get(piece.name) ?? []), piece])
    }
  }

  /** The head and the pieces that were wanted, each on the line where it stands. Absent before the first `grow`. */
  get excerpt(): File | undefined {
    return this.#excerpt
  }

  get exports(): Exports | undefined {
    return this.#exports
  }

  want(test: (text: string) => boolean): void {
    for (const piece of this.#pieces) if (!this.#wanted.has(piece) && test(piece.text)) this.#wanted.add(piece)
  }

  /** Makes the excerpt anew, if more pieces are wanted. */
  grow(): Growth {
    const wanted = this.#wanted
    // The overloads of a function, and the declaration of a variable that a piece assigns to.
    for (const piece of wanted) for (const other of this.#declaring.get(piece.name!) ?? []) wanted.add(other)
    for (const name of this.#assignedIn(this.#excerpt))
      for (const other of this.#declaring.get(name)!) wanted.add(other)
    if (this.#excerpt && wanted.size === this.#inExcerpt.size) return 'same'

    const pieces = this.#pieces.filter(piece => wanted.has(piece))
    const length = pieces.reduce((sum, { text }) => sum + text.length, 0)
    const excerpt = length < this.code.length * maxShare && this.#open(this.#inPlace(pieces), this.#outer)
    if (!excerpt || !this.#takeExports(excerpt.terms.exports)) return 'needs-whole'
    this.#inExcerpt = new Set(wanted)
    this.#excerpt = excerpt
    return 'grown'
  }

  #assignedIn(excerpt: File | undefined): string[] {
    const names = this.#pieces.flatMap(({ name, isAssignable }) => (isAssignable && name) || [])
    return names.filter(name => excerpt?.scopes.global(name).writes.length)
  }

  #inPlace(pieces: Piece[]): string {
    let code = ''
    let next = 0
    for (const { start, text } of pieces) {
      const skipped = start === next ? 0 : this.#lines.positionOf(start).line - this.#lines.positionOf(next).line
      code += '\n'.repeat(skipped) + text
      next = start + text.length
    }
    return `${code}\nexport {}`
  }

  /** Gives `false` if the layout had hidden an export, which importers may have missed by now. */
  #takeExports(parsed: Exports): boolean {
    if (!this.#exports) {
      this.#exports = { ...parsed, names: new Map(parsed.names), isAbridged: true }
      for (const { name, exportedAs } of this.#pieces)
        if (exportedAs && !parsed.names.has(exportedAs)) this.#exports.names.set(exportedAs, this.#outer(name!)!)
    }
    const { names, stars } = this.#exports
    return parsed.stars.length === stars.length && [...parsed.names.keys()].every(name => names.has(name))
  }

  readonly #outer: OuterNames = name => {
    const pieces = this.#declaring.get(name)
    if (!pieces) return topLevelTerm(this.#excerpt, name)
    let term = this.#unread.get(name)
    if (!term) {
      let known: Term | undefined
      const read = (): Term => (known ??= this.#read(name, pieces) ?? unknown)
      this.#unread.set(name, (term = { kind: 'unread', read }))
    }
    return term
  }

  #read(name: string, pieces: Piece[]): Term | undefined {
    const isAssigned = pieces[0]!.isAssignable && wordTest([name], String.raw`[\s\]})]*(?:\?\?|\|\|)?=[^=>]`)
    const needed = isAssigned ? this.#pieces.filter(piece => piece.name === name || isAssigned(piece.text)) : pieces
    if (needed.every(piece => this.#inExcerpt.has(piece))) return topLevelTerm(this.#excerpt, name)
    const part = this.#whole ?? this.#open(`${needed.map(({ text }) => text).join('')}\nexport {}`, this.#outer)
    return topLevelTerm(part ?? (this.#whole = this.#open(this.code)), name)
  }
}
