import type { ImportKind } from '../host.js'

export interface Import {
  specifier: string
  kind: ImportKind
}

// These look ahead, so that a stray quote in text cannot swallow the import behind it.
const requireCall = /\brequire(?=\s*\(\s*(?:\/\*[^]*?\*\/\s*)*(['"`])([^'"`\n\r]+)\1)/g
const importClause = /\b(?:from|import)(?=(?:[\s(]|\/\*(?:[^*]|\*(?!\/)){0,999}\*\/|\/\/.*$)*(['"`])([^'"`\n\r]+)\1)/gm
const endOfTag = /<\/[\w$.:\s-]*>|\/>/
/** A line of a comment, whose examples would send the bundler looking for modules. */
const commentLine = /^[ \t]*(?:\*|\/\/)(?!\/|.*(?:\*\/|<\/)).*/gm

/** What a module imports, found without a parse. It may list more than there is, never less. */
export async function importsOf(code: string): Promise<Import[]> {
  const matching = (pattern: RegExp, text = code): string[] => Array.from(text.matchAll(pattern), match => match[2]!)
  let imported: string[] = []
  if (/\b(?:import|export)\b/.test(code)) {
    try {
      const lexer = await import('es-module-lexer')
      await lexer.init()
      imported = lexer.parse(code)[0].flatMap(found => found.specifier ?? [])
      // The lexer takes JSX text for code: to it, `<p>src/*</p>` starts a comment that hides the imports below.
      if (endOfTag.test(code)) imported = imported.concat(matching(importClause, code.replace(commentLine, '')))
    } catch {
      // The lexer gives up on most JSX, on components and on broken code.
      imported = matching(importClause)
    }
  }
  return [
    ...Array.from(new Set(imported), specifier => ({ specifier, kind: 'import' as const })),
    ...Array.from(new Set(matching(requireCall)), specifier => ({ specifier, kind: 'require' as const })),
  ]
}
