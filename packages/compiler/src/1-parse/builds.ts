import type { Import } from './imports.js'

const exportOf = String.raw`module\.exports = require\(['"]([^'"]+)['"]\);?\s*`
const choice = new RegExp(
  String.raw`if \(process\.env\.NODE_ENV ([=!])==? ['"]production['"]\) \{[^{}]*?${exportOf}\} else \{\s*${exportOf}\}\s*$`,
)

/** For a package's entry that ends by exporting one of its two builds: the import of the one for development. */
export function developmentBuildIn<Found extends Import>(code: () => string, imports: Found[]): Found | undefined {
  if (imports.length !== 2 || imports[0]!.kind !== 'require') return undefined
  const [, sign, first, second] = choice.exec(code()) ?? []
  return first === second ? undefined : imports.find(({ specifier }) => specifier === (sign === '=' ? second : first))
}
