import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type PlainMap, plainMap } from '../compiled/remap.js'
import { composeMaps } from '../core/maps.js'
import type { Output } from '../core/transform.js'
import type { Target } from './types.js'

const mapComment = /(?:\/\/|\/\*)[#@] sourceMappingURL=([^\s*]+)\s*(?:\*\/)?\s*$/

const addressOf = (code: string): string | undefined =>
  mapComment.exec(code.slice(Math.max(0, code.lastIndexOf('sourceMappingURL=') - 4)))?.[1]

export function toDataUrl(map: object): string {
  return `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
}

/** The map in the code's last comment. A map that is broken counts as none: esbuild warns about it. */
export function inlineMapOf(code: string): PlainMap | undefined {
  const [, type, data] = /^data:([^,]*),(.*)/.exec(addressOf(code) ?? '') ?? []
  if (!data) return undefined
  try {
    return plainMap(type!.endsWith('base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data))
  } catch {
    return undefined
  }
}

/** The map file that the code's last comment names, as published packages have them. */
function linkedMapOf(code: string, file: string): PlainMap | undefined {
  const address = addressOf(code)
  if (!address) return undefined
  try {
    const url = new URL(address, pathToFileURL(file))
    const map = JSON.parse(readFileSync(url, 'utf8')) as PlainMap
    const root = map.sourceRoot?.replace(/\/?$/, '/').replace(/^\/$/, '') ?? ''
    return { ...map, sourceRoot: undefined, sources: map.sources!.map(source => new URL(root + source, url).href) }
  } catch {
    return undefined
  }
}

/** esbuild reads a plugin's map from the last comment only, so ours must lead on through the one before it. */
export function withInlineMap(output: Output, input: string, { path, namespace }: Target): string {
  const isFile = namespace === 'file'
  const own = output.map(encodeURIComponent(isFile ? basename(path) : path).replaceAll('%2F', '/'))
  const map = composeMaps(own, inlineMapOf(input) ?? (isFile ? linkedMapOf(input, path) : undefined))
  return `${output.code}\n//# sourceMappingURL=${toDataUrl(map)}\n`
}
