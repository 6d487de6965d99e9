import type { Language } from '../host.js'
import { matchesInCode } from './comments.js'
import { detached, endOfTag, type Import, importsByPattern, loadLexer, requiresIn } from './imports.js'
import { givesNoValue, type PlainOutline, plainOutlineOf } from './plain-outline.js'

export interface NamedImport extends Import {
  /** The exports that it takes. Gives `undefined` if it may take any. */
  names?(): string[] | undefined
  /** For an import in the head of a file: the variables that it declares, if they are plain names. */
  inHead?(): HeadImport | undefined
}

interface HeadImport {
  locals: string[]
  /** The text up to the specifier. */
  clause: string
  /** Of the whole head. */
  end: number
}

/** What the imports of one file share. */
interface Importer {
  /** Gives its code, which would take too much memory if it were kept. */
  read(): string
  /** Set if all its imports are in its head. */
  headEnd?: number | undefined
}

/** A build keeps one for each import in the program, and asks few for their names. So it holds little, and no closure. */
class StaticImport implements NamedImport {
  readonly kind = 'import'
  readonly specifier: string
  /** The text up to the specifier. */
  readonly #clause: string
  readonly #importer: Importer
  #names: string[] | undefined | null = null

  constructor(clause: string, specifier: string, importer: Importer) {
    this.specifier = specifier
    this.#clause = clause
    this.#importer = importer
  }

  names(): string[] | undefined {
    if (this.#names === null) this.#names = namesIn(this.#clause, this.#importer)
    return this.#names
  }

  inHead(): HeadImport | undefined {
    const end = this.#importer.headEnd
    const locals = end !== undefined && localNamesIn(this.#clause)
    return locals ? { locals, clause: this.#clause, end } : undefined
  }
}

const plainClause = /^(?:import|export)\s*(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?from\s*['"]$/

/**
 * What a module imports, without what gives no value, as `import './setup.js'` and `import type` do. It may list more
 * than there is, never less. The result does not keep the code in memory, but gets it from `again`.
 */
export function outlineOf(
  code: string,
  language: Language,
  again: () => string,
): NamedImport[] | Promise<NamedImport[]> {
  const plain = plainOutlineOf(code)
  return plain ? importsIn(plain, again) : outlineOfWhole(code, language, again)
}

export function importsIn({ statements, requires, headEnd }: PlainOutline, again: () => string): NamedImport[] {
  const importer: Importer = { read: again, headEnd }
  const imports: NamedImport[] = []
  for (let at = 0; at < statements.length; at += 2)
    imports.push(new StaticImport(statements[at]!, statements[at + 1]!, importer))
  return imports.concat(requires)
}

/** `outlineOf` for code that has no plain outline. */
export async function outlineOfWhole(code: string, language: Language, again: () => string): Promise<NamedImport[]> {
  const imports: NamedImport[] = requiresIn(code)
  // The lexer takes markup for code.
  if (language === 'component' || (language !== 'ts' && endOfTag.test(code)))
    return imports.concat(importsByPattern(code))
  const lexer = await loadLexer()
  const importer = { read: again }
  try {
    for (const entry of lexer.parse(code)[0]) {
      if (entry.type === 'import-meta') continue
      if (entry.type === 'dynamic') {
        if (entry.specifier !== undefined && !entry.glob)
          imports.push({ specifier: entry.specifier, kind: 'import', isDynamic: true })
        else imports.push(...importsByPattern(code.slice(entry.importStart, entry.importEnd)))
      } else {
        const clause = code.slice(entry.importStart, entry.start)
        if (!entry.typeOnly && !givesNoValue.test(clause))
          imports.push(new StaticImport(detached(clause), detached(entry.specifier), importer))
      }
    }
    return imports
  } catch {
    return imports.concat(importsByPattern(code))
  }
}

/** `import a, { b as c } from '` gives `default` and `b`. `import * as a from '` gives the `b` of each `a.b`. */
function namesIn(clause: string, importer: Importer): string[] | undefined {
  const namespace = /^import\s*\*\s*as\s+(\w+)\s+from\s*['"]$/.exec(clause)?.[1]
  if (namespace) {
    const names = new Set<string>()
    // Not a property, the start of a string, the end of a path, or the name in the import itself.
    const elsewhere = `(?:[\\w$'"]|[^.]\\.|\\*\\s*as\\s+|from\\s*['"][\\w./@-]*)${namespace}`
    const uses = new RegExp(`${namespace}(?![\\w$])(?<!${elsewhere})(?:\\.([\\p{ID_Continue}$]+))?`, 'gu')
    for (const [, member] of matchesInCode(importer.read(), uses)) {
      if (member === undefined) return undefined
      names.add(member)
    }
    return [...names]
  }
  const match = plainClause.exec(clause)
  if (!match) return undefined
  // Local names are among them, which does no harm.
  return [...(match[1] ? ['default'] : []), ...(match[2]?.match(/[\w$]+/g) ?? [])]
}

/** `import a, { b as c, d } from '` gives `a`, `c` and `d`. Any other kind of import or export gives `undefined`. */
function localNamesIn(clause: string): string[] | undefined {
  const match = clause.startsWith('import') ? plainClause.exec(clause) : null
  return match ? [...(match[1] ? [match[1]] : []), ...(match[2]?.match(/[\w$]+(?=\s*(?:,|$))/g) ?? [])] : undefined
}
