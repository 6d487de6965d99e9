import { withEmptyBlocks } from '../../1-parse/blocks.js'
import { hasInCode } from '../../1-parse/comments.js'
import { Lines } from '../../1-parse/lines.js'
import type { Piece } from '../../1-parse/pieces.js'
import type { File } from '../file.js'
import type { Range } from '../syntax/nodes.js'
import { isWritten } from '../syntax/roles.js'
import { levelOfFunction } from '../syntax/spelling.js'
import { declaredBy } from '../terms/exports.js'
import { type Exports, type OuterNames, type Term, unknown } from '../terms/term.js'

/** Gives `undefined` for code that does not parse. */
export type Open = (code: string, outer?: OuterNames) => File | undefined

export type Growth = 'grown' | 'same' | 'needs-whole'

/** More is not worth an excerpt, which was parsed in vain if it holds a site. */
const maxShare = 0.6

/** A shorter piece is as quickly parsed with all its blocks. */
const minEmptiedLength = 6000

/** Tells whether a text has one of these words outside its comments, followed by `next`. */
function wordTest(words: string[], next = ''): (text: string) => boolean {
  const pattern = new RegExp(`(?:${words.map(word => word.replace(/\W/g, '\\$&')).join('|')})(?![\\w$])${next}`, 'g')
  return text => hasInCode(text, pattern)
}

const assignmentTest = (names: string[]): ((text: string) => boolean) =>
  wordTest(names, String.raw`[\s\]})]*(?:\?\?|\|\|)?=[^=>]`)

/** Errs towards yes. */
function mayDeclare(code: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$')
  const before = String.raw`\b(?:const|let|var|function|class|enum|namespace|import|as)[\s*]+${word}`
  const after = String.raw`\s*(?:=[^=>]|[:,}])`
  return hasInCode(code, new RegExp(String.raw`${word}(?![\w$])(?<![\w$.]${word})(?:(?<=${before})|${after})`, 'g'))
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
  /** Each with its text, in which blocks may have been emptied. */
  readonly #wanted = new Map<Piece, string>()
  readonly #wantedWords = new Set<string>()
  #inExcerpt = new Map<Piece, string>()
  /** Where the pieces with emptied blocks start in the excerpt. */
  #emptied = new Map<Piece, number>()
  #excerpt: File | undefined
  #exports: Exports | undefined
  #whole: File | undefined

  constructor(code: string, pieces: Piece[], open: Open) {
    this.code = code
    this.#pieces = pieces
    this.#open = open
    this.#lines = new Lines(code)
    for (const piece of pieces) {
      if (piece.isHead) this.#wanted.set(piece, piece.text)
      if (piece.name) this.#declaring.set(piece.name, [...(this.#declaring.get(piece.name) ?? []), piece])
    }
    // What a `debug` does can prove that its calls are no logs, but not if it is replaced.
    for (const [name, own] of this.#declaring) {
      const assigns = levelOfFunction(name) && assignmentTest([name])
      if (assigns && pieces.some(piece => !own.includes(piece) && assigns(piece.text))) this.wantWords([name])
    }
  }

  /** The head and the pieces that were wanted, each on the line where it stands. Absent before the first `grow`. */
  get excerpt(): File | undefined {
    return this.#excerpt
  }

  get exports(): Exports | undefined {
    return this.#exports
  }

  /** With `emptiesBlocks`, a long piece is wanted with only those of its blocks that pass the test. */
  want(test: (text: string) => boolean, emptiesBlocks = false): void {
    for (const piece of this.#pieces) {
      const { text } = piece
      if (this.#wanted.get(piece) === text || !test(text)) continue
      this.#wanted.set(piece, emptiesBlocks && text.length > minEmptiedLength ? withEmptyBlocks(text, test) : text)
    }
  }

  wantWords(words: string[]): void {
    const fresh = words.filter(word => !this.#wantedWords.has(word))
    for (const word of fresh) this.#wantedWords.add(word)
    if (fresh.length) this.want(wordTest(fresh))
  }

  /** Wants all the blocks of the pieces whose range in the excerpt passes a test. */
  wantBlocks(test: (range: Range) => boolean): void {
    for (const [piece, start] of this.#emptied)
      if (test({ start, end: start + piece.text.length })) this.#wanted.set(piece, piece.text)
  }

  /** Makes the excerpt anew, if more pieces are wanted. */
  grow(): Growth {
    const wanted = this.#wanted
    // The overloads of a function, and the declaration of a variable that a piece assigns to.
    for (const name of [...Array.from(wanted.keys(), piece => piece.name), ...this.#assignedIn(this.#excerpt)])
      for (const other of this.#declaring.get(name!) ?? []) if (!wanted.has(other)) wanted.set(other, other.text)
    if (this.#excerpt && [...wanted].every(([piece, text]) => this.#inExcerpt.get(piece) === text)) return 'same'

    const pieces = this.#pieces.filter(piece => wanted.has(piece))
    const length = pieces.reduce((sum, piece) => sum + (wanted.get(piece) === piece.text ? piece.text.length : 0), 0)
    const excerpt = length < this.code.length * maxShare && this.#open(this.#inPlace(pieces), this.#outer)
    if (excerpt && !this.#exports && this.#wantAssignmentsTo(excerpt)) return this.grow()
    if (!excerpt || this.#assignsToHidden(excerpt) || !this.#takeExports(excerpt.terms.exports)) return 'needs-whole'
    this.#inExcerpt = new Map(wanted)
    this.#excerpt = excerpt
    return 'grown'
  }

  #assignedIn(excerpt: File | undefined): string[] {
    const names = this.#pieces.flatMap(({ name, isAssignable }) => (isAssignable && name) || [])
    return names.filter(name => excerpt?.scopes.global(name).writes.length)
  }

  /** The exports are taken from the head, so its variables need all their values. Gives `true` if it lacks one. */
  #wantAssignmentsTo({ tree }: File): boolean {
    const names = tree.program.body.flatMap(statement => {
      const node = ('declaration' in statement && statement.declaration) || statement
      return node.type === 'VariableDeclaration' && node.kind !== 'const'
        ? declaredBy(node).map(({ name }) => name)
        : []
    })
    const inHead = names.filter(name => !this.#declaring.has(name))
    const before = this.#wanted.size
    if (inHead.length) this.want(assignmentTest(inHead))
    return this.#wanted.size > before
  }

  /** A module seldom assigns to a global, so the layout has hidden that variable's declaration. */
  #assignsToHidden({ tree, scopes }: File): boolean {
    for (const [name, uses] of tree.names)
      if (!this.#declaring.has(name) && uses.some(isWritten) && scopes.global(name).writes.length) return true
    return false
  }

  #inPlace(pieces: Piece[]): string {
    let code = ''
    let next = 0
    this.#emptied = new Map()
    for (const piece of pieces) {
      const { start } = piece
      const text = this.#wanted.get(piece)!
      const skipped = start === next ? 0 : this.#lines.positionOf(start).line - this.#lines.positionOf(next).line
      code += '\n'.repeat(skipped) + text
      if (text !== piece.text) this.#emptied.set(piece, code.length - text.length)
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
    let term = (pieces ? undefined : topLevelTerm(this.#excerpt, name)) ?? this.#unread.get(name)
    if (!term) {
      let known: Term | undefined
      const read = (): Term => (known ??= (pieces ? this.#read(name, pieces) : this.#readHidden(name)) ?? unknown)
      this.#unread.set(name, (term = { kind: 'unread', read }))
    }
    return term
  }

  /** A name that no piece starts with is a global, or is declared where the layout does not show it. */
  #readHidden(name: string): Term | undefined {
    if (!mayDeclare(this.code, name)) return undefined
    return topLevelTerm((this.#whole ??= this.#open(this.code)), name)
  }

  #read(name: string, pieces: Piece[]): Term | undefined {
    const isAssigned = pieces[0]!.isAssignable && assignmentTest([name])
    const needed = isAssigned ? this.#pieces.filter(piece => piece.name === name || isAssigned(piece.text)) : pieces
    if (needed.every(piece => this.#inExcerpt.get(piece) === piece.text)) return topLevelTerm(this.#excerpt, name)
    const part = this.#whole ?? this.#open(`${needed.map(({ text }) => text).join('')}\nexport {}`, this.#outer)
    return topLevelTerm(part ?? (this.#whole = this.#open(this.code)), name)
  }
}
