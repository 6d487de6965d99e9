import type { Language } from '@logshake/compiler'

/** A bundler's id, taken apart. */
export interface ParsedId {
  /** With `/`, and without a leading `\0`. */
  name: string
  /** Without the `?`. */
  query: string
  /** No file on disk stands behind it. */
  isVirtual: boolean
}

const absolutePath = /^(?:\/|[a-z]:\/)/i
const windowsPath = /^(?:[a-z]:[\\/]|\\\\)/i

/** One spelling for each path: Windows paths come with either slash, either case of drive letter, and a prefix. */
export function normalizePath(path: string): string {
  if (!windowsPath.test(path)) return path
  return path
    .replaceAll('\\', '/')
    .replace(/^\/\/\?\//, '')
    .replace(/^[a-z]:/, drive => drive.toUpperCase())
}

export function isAbsolutePath(path: string): boolean {
  return absolutePath.test(path)
}

/** Nearly every id is one, and each is taken apart several times. */
const isPlainPath = (id: string): boolean => id[0] === '/' && !id.includes('?') && !id.includes('#')

export function parseId(id: string): ParsedId {
  if (isPlainPath(id)) return { name: id, query: '', isVirtual: false }
  const isMarked = id.startsWith('\0')
  const text = normalizePath(isMarked ? id.slice(1) : id)
  const queryStart = text.indexOf('?')
  // A `#` is a fragment only behind a script's ending: folders may have one in their names.
  const name = (queryStart < 0 ? text : text.slice(0, queryStart)).replace(/#(?<=\.[cm]?[jt]sx?#)[^/]*$/, '')
  return {
    name,
    query: queryStart < 0 ? '' : text.slice(queryStart + 1),
    isVirtual: isMarked || !isAbsolutePath(name),
  }
}

const languageByEnding = new Map<string, Language>([
  ...['js', 'mjs', 'cjs', 'jsx', 'es6'].map(ending => [ending, 'js'] as const),
  ...['ts', 'mts', 'cts'].map(ending => [ending, 'ts'] as const),
  ['tsx', 'tsx'],
  ['vue', 'component'],
  ['svelte', 'component'],
])

/** The module is the file's text or address, or a style or custom block: not the script that the file holds. */
const assetQuery = /(?:^|&)(?:raw|url|worker|sharedworker|init|type=(?:style|custom))(?:&|$)/
/** A part that a plugin cut out of a component or a page. */
const partQuery = /(?:^|&)(?:lang[.=]|html-proxy&index=\d+\.)(\w+)(?:&|$)/
const dataEnding = /^(?:css|less|s[ac]ss|styl|pcss|json5?|ya?ml|toml|html?|mdx?|txt|svg|png|jpe?g|gif|webp|wasm|node)$/

export function isAssetQuery(query: string): boolean {
  return assetQuery.test(query)
}

/** Gives `undefined` for what is no script. */
export function languageOf(id: string): Language | undefined {
  const byEnding = isPlainPath(id) && languageByEnding.get(id.slice(id.lastIndexOf('.') + 1))
  if (byEnding) return byEnding
  const { name, query, isVirtual } = parseId(id)
  if (isAssetQuery(query)) return undefined
  const ending = (partQuery.exec(query) ?? /[^/]\.(\w+)$/.exec(name))?.[1]?.toLowerCase()
  if (ending === undefined) return 'js'
  // A dot in a virtual module's name need not start an ending.
  return languageByEnding.get(ending) ?? (isVirtual && !dataEnding.test(ending) ? 'js' : undefined)
}
