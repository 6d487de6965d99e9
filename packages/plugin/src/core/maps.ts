import { createRequire } from 'node:module'
import type { SourceMapInput, TraceMap } from '@jridgewell/trace-mapping'
import type { Position, SourceMap } from '@logshake/compiler'

/** A source map, or its JSON. */
export type InputMap = object | string

// Loaded on first use: most builds have no input map.
const require = createRequire(import.meta.url)
const tracing = (): typeof import('@jridgewell/trace-mapping') => require('@jridgewell/trace-mapping')
const remapping = (): typeof import('@jridgewell/remapping').default => require('@jridgewell/remapping')

/** Leads from changed code back to what its author wrote. `getMap` is called once, and only when needed. */
export function tracePositions(getMap: () => InputMap | undefined): (position: Position) => Position | undefined {
  let traced: TraceMap | null | undefined
  return ({ line, column }) => {
    if (traced === undefined) traced = parseMap(getMap())
    if (!traced) return undefined
    const found = tracing().originalPositionFor(traced, { line, column: column - 1 })
    if (found.line !== null) return { line: found.line, column: found.column + 1 }
    // Code that a tool added has no place of its own. It gets the nearest before it, which the file does have.
    const rows = tracing().decodedMappings(traced)
    for (let row = Math.min(line, rows.length); row > 0; row--) {
      const mapped = rows[row - 1]!.filter(segment => segment.length > 1)
      const nearest = row === line ? (mapped.findLast(([start]) => start < column) ?? mapped[0]) : mapped.at(-1)
      if (nearest) return { line: nearest[2]! + 1, column: nearest[3]! + 1 }
    }
    return { line: 1, column: 1 }
  }
}

/** One map from the output of `last` to the sources of `first`. */
export function composeMaps(last: SourceMap, first: InputMap | undefined): SourceMap {
  const traced = parseMap(first)
  if (!traced) return last
  const maps = [last, tracing().decodedMap(traced)] as Parameters<ReturnType<typeof remapping>>[0]
  try {
    const { sources, sourcesContent, names, mappings } = remapping()(maps, () => null)
    return { version: 3, sources, sourcesContent, names, mappings } as SourceMap
  } catch {
    // The first map is broken in a way that shows only now, as when it names a source that it does not list.
    return last
  }
}

/** A map that is empty or broken counts as none. */
function parseMap(map: InputMap | undefined): TraceMap | null {
  if (!map) return null
  try {
    const traced = new (tracing().AnyMap)(map as SourceMapInput)
    return tracing().decodedMappings(traced).length > 0 ? traced : null
  } catch {
    return null
  }
}
