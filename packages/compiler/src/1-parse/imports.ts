import type { ImportKind } from '../host.js'

export interface Import {
  specifier: string
  kind: ImportKind
}

const requireCall = /\brequire\s*\(\s*(?:\/\*[^]*?\*\/\s*)*(['"`])([^'"`\n]+)\1/g
const importClause = /\b(?:from|import)\s*\(?\s*(['"`])([^'"`\n]+)\1/g

/** What a module imports, found without a parse. It may list more than there is, never less. */
export async function importsOf(code: string): Promise<Import[]> {
  const matching = (pattern: RegExp): string[] => Array.from(code.matchAll(pattern), match => match[2]!)
  let imported: string[] = []
  if (/\b(?:import|export)\b/.test(code)) {
    try {
      const lexer = await import('es-module-lexer')
      await lexer.init()
      imported = lexer.parse(code)[0].flatMap(found => found.specifier ?? [])
    } catch {
      // The lexer does not read JSX, components or broken code.
      imported = matching(importClause)
    }
  }
  return [
    ...Array.from(new Set(imported), specifier => ({ specifier, kind: 'import' as const })),
    ...Array.from(new Set(matching(requireCall)), specifier => ({ specifier, kind: 'require' as const })),
  ]
}
