// Sources of regular expressions, for a bundler's native filters.

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

export const anyOf = (texts: readonly string[]): string => `(?:${texts.map(literal).join('|')})`

interface Folder {
  files: string[]
  folders: Map<string, Folder>
}

/** Nests as the folders do, so that the pattern is short and a match tries few alternatives. */
export function anyPathOf(paths: string[]): string {
  const top: Folder = { files: [], folders: new Map() }
  const byPath = new Map([['', top]])
  const parentOf = (path: string): string => path.slice(0, path.slice(0, -1).lastIndexOf('/') + 1)
  function folderAt(path: string): Folder {
    let folder = byPath.get(path)
    if (!folder) {
      const parent = parentOf(path)
      byPath.set(path, (folder = { files: [], folders: new Map() }))
      folderAt(parent).folders.set(path.slice(parent.length), folder)
    }
    return folder
  }
  for (const path of paths) {
    const parent = parentOf(path)
    folderAt(parent).files.push(path.slice(parent.length))
  }
  return sourceOf(top)
}

function sourceOf({ files, folders }: Folder): string {
  const choices = [...Array.from(folders, ([name, folder]) => literal(name) + sourceOf(folder)), ...files.map(literal)]
  return choices.length === 1 ? choices[0]! : `(?:${choices.join('|')})`
}
