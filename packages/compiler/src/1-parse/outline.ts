import type { Language } from '../host.js'
import { endOfTag, type Import, importsByPattern, loadLexer, requiresIn } from './imports.js'

export interface NamedImport extends Import {
  /** The exports that it takes. Gives `undefined` if it may take any. */
  names?: (() => string[] | undefined) | undefined
}

/** What a lexer can say about a module. It may claim more than there is, never less. */
export interface Outline {
  /** Without those that give no value, as `import './setup.js'` and `import type` do. */
  imports: NamedImport[]
  /** One of the words stands in its code, or is a whole string. Comments and prose do not count. */
  hasWord: boolean
}

/** The lexer reports this wherever it is code, so it takes the place of each word. */
const marker = ';import.meta;'
const plainClause = /^(?:import|export)\s*(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?from\s*['"]$/
const quotes = `'"\``

export async function outlineOf(code: string, language: Language, words: RegExp | undefined): Promise<Outline> {
  const found = words ? [...code.matchAll(words)] : []
  const required = requiresIn(code)
  const byPattern = (): Outline => ({ imports: [...importsByPattern(code), ...required], hasWord: found.length > 0 })
  // The lexer takes markup for code.
  if (language === 'component' || (language !== 'ts' && endOfTag.test(code))) return byPattern()
  const lexer = await loadLexer()
  const isInCode = (pattern: RegExp): boolean => {
    try {
      const marked = code.replaceAll('import.meta', 'importMeta').replace(pattern, marker)
      return lexer.parse(marked)[0].some(({ type }) => type === 'import-meta')
    } catch {
      return true
    }
  }
  try {
    const imports: NamedImport[] = [...required]
    for (const entry of code.includes('import') || code.includes('from') ? lexer.parse(code)[0] : []) {
      if (entry.type === 'import-meta') continue
      if (entry.type === 'dynamic') {
        if (entry.specifier !== undefined && !entry.glob) imports.push({ specifier: entry.specifier, kind: 'import' })
        else imports.push(...importsByPattern(code.slice(entry.importStart, entry.importEnd)))
      } else if (!entry.typeOnly) {
        const clause = code.slice(entry.importStart, entry.start)
        if (/^import\s*['"]$/.test(clause)) continue
        let known: { names: string[] | undefined } | undefined
        const names = (): string[] | undefined => (known ??= { names: namesIn(clause, code, isInCode) }).names
        imports.push({ specifier: entry.specifier, kind: 'import', names })
      }
    }
    return { imports, hasWord: found.length > 0 && (found.some(isWholeString) || isInCode(words!)) }
  } catch {
    return byPattern()
  }
}

/** `import a, { b as c } from '` gives `default` and `b`. `import * as a from '` gives the `b` of each `a.b`. */
function namesIn(clause: string, code: string, isInCode: (pattern: RegExp) => boolean): string[] | undefined {
  const namespace = /^import\s*\*\s*as\s+(\w+)\s+from\s*['"]$/.exec(clause)?.[1]
  if (namespace) {
    const isUsedWhole = isInCode(new RegExp(`(?<![\\w$]|[^.]\\.|\\*\\s*as\\s+)${namespace}(?![\\w$]|\\.[\\w$])`, 'g'))
    const members = code.matchAll(new RegExp(`${namespace}\\.(?=([\\p{ID_Continue}$]+))`, 'gu'))
    return isUsedWhole ? undefined : [...new Set(Array.from(members, match => match[1]!))]
  }
  const match = plainClause.exec(clause)
  if (!match) return undefined
  // Local names are among them, which does no harm.
  return [...(match[1] ? ['default'] : []), ...(match[2]?.match(/[\w$]+/g) ?? [])]
}

/** As in `window['console']` or `this['dbLogger']`. Backticks after a space are how comments quote. */
function isWholeString({ input, index, 0: word }: RegExpExecArray): boolean {
  const before = /(?:['"]|(?:[^\s\w]|[=:,?]\s+)`)[\w$#]*$/.test(input.slice(Math.max(0, index - 80), index))
  const after = /^[\w$]*(.)/.exec(input.slice(index + word.length, index + word.length + 80))?.[1]
  return before && after !== undefined && quotes.includes(after)
}
