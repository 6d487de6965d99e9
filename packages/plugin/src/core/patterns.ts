// Sources of regular expressions, for a bundler's native filters.

export const anyOf = (texts: readonly string[]): string =>
  `(?:${texts.map(text => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`

/** Names each folder once, which keeps the pattern short enough to compile quickly. */
export function anyPathOf(paths: string[]): string {
  const byFolder = new Map<string, string[]>()
  for (const path of paths) {
    const folder = path.slice(0, path.lastIndexOf('/') + 1)
    if (!byFolder.has(folder)) byFolder.set(folder, [])
    byFolder.get(folder)!.push(path.slice(folder.length))
  }
  return `(?:${Array.from(byFolder, ([folder, names]) => anyOf([folder]) + anyOf(names)).join('|')})`
}
