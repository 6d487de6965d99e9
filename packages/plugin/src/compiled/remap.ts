import { createRequire } from 'node:module'
import type { InputMap } from '../core/maps.js'
import type { Output } from '../core/transform.js'

export interface PlainMap {
  mappings?: unknown
  sources?: string[]
  sourcesContent?: (string | null)[]
  sourceRoot?: string | undefined
}

// Loaded on first use: few builds need it.
const remapping = (): typeof import('@jridgewell/remapping').default =>
  createRequire(import.meta.url)('@jridgewell/remapping')

/** A map that is no JSON counts as none. */
export function plainMap(map: InputMap | null | undefined): PlainMap | undefined {
  try {
    return (typeof map === 'string' ? JSON.parse(map) : map) ?? undefined
  } catch {
    return undefined
  }
}

/**
 * Mends the map of a tool that ignored ours, and so takes our output for the source. `outputWith` gives the output
 * that has this text. Gives `undefined` if the map needs no mending.
 */
export function mendMap(map: PlainMap, outputWith: (code: string) => Output | undefined): PlainMap | undefined {
  const { sources = [], sourcesContent = [] } = map
  const outputs = sourcesContent.map(code => (code ? outputWith(code) : undefined))
  if (!outputs.some(Boolean)) return undefined
  // Numbered, because remapping reads names as URLs and would rewrite them.
  const numbered = { ...map, sourceRoot: undefined, sources: sources.map((_, index) => String(index)) }
  const mended = remapping()(
    numbered as never,
    (name, { depth }) => (depth === 1 ? outputs[Number(name)]?.map(name) : undefined) as never,
  )
  return { ...map, ...mended, sourceRoot: map.sourceRoot, sources: mended.sources.map(name => sources[Number(name)]!) }
}
