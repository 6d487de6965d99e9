import { readFileSync } from 'node:fs'
import { unescape } from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'

export interface StoredMap {
  sources?: (string | null)[]
  sourcesContent?: (string | null)[] | undefined
  sourceRoot?: string | undefined
}

/** A script's own source map, and where it is kept. */
export interface AttachedMap {
  map: StoredMap
  /** Absent if the map is inline. */
  file: string | undefined
  /** The files that it leads to. */
  sources: (string | undefined)[]
}

const comment = /^(?:\/\/|\/\*)[#@] sourceMappingURL=([^\r\n]+?)[ \t]*(?:\*\/)?\s*$/

/** Takes the map comment off the end of a script. */
export function splitMapComment(text: string): { code: string; comment: string; address: string | undefined } {
  const start = text.lastIndexOf(' sourceMappingURL=') - 3
  const address = start < 0 ? undefined : comment.exec(text.slice(start))?.[1]
  return address
    ? { code: text.slice(0, start), comment: text.slice(start), address }
    : { code: text, comment: '', address }
}

/** The text of a `data:` address. */
export function decodeDataUrl(address: string): string | undefined {
  const [, type, data] = /^data:([^,]*),([^]*)/.exec(address) ?? []
  if (data === undefined) return undefined
  // Unlike `decodeURIComponent`, `unescape` takes a stray `%`.
  return type!.endsWith('base64') ? Buffer.from(data, 'base64').toString() : unescape(data)
}

function fileAt(address: string, base: string): string | undefined {
  try {
    return fileURLToPath(new URL(address, pathToFileURL(base)))
  } catch {
    return undefined
  }
}

/** Without an address, a map may still lie beside the script. One that is missing or broken counts as none. */
export function readAttachedMap(script: string, address: string | undefined): AttachedMap | undefined {
  const inline = address && decodeDataUrl(address)
  const file = inline ? undefined : address ? fileAt(address, script) : `${script}.map`
  try {
    const map = JSON.parse(inline || readFileSync(file!, 'utf8')) as StoredMap
    const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : ''
    return { map, file, sources: (map.sources ?? []).map(source => fileAt(root + source, file ?? script)) }
  } catch {
    return undefined
  }
}

export const inlineMapComment = (map: object): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`
