// Metro takes no input map, so the mappings of a module lead to our output, and must be led on to its source.
import {
  decodedMappings,
  encodedMappings,
  originalPositionFor,
  presortedDecodedMap,
  type SourceMapSegment,
  TraceMap,
} from '@jridgewell/trace-mapping'
import type { SourceMap } from '@logshake/compiler'

/** Older versions of Metro keep a list of these, whose lines count from 1. */
type Tuple = [line: number, column: number, sourceLine?: number, sourceColumn?: number, name?: string]

/** Newer ones keep the mappings as a source map spells them. */
interface EncodedMap {
  mappings: string
  names: string[]
}

const isEncoded = (map: unknown): map is EncodedMap => typeof (map as Partial<EncodedMap> | null)?.mappings === 'string'

function mendTuples(tuples: Tuple[], trace: TraceMap): Tuple[] {
  return tuples.map(([line, column, sourceLine, sourceColumn = 0, ...name]) => {
    const found = sourceLine ? originalPositionFor(trace, { line: sourceLine, column: sourceColumn }) : undefined
    return found?.line ? [line, column, found.line, found.column, ...name] : [line, column]
  })
}

function mendEncoded(map: EncodedMap, trace: TraceMap): EncodedMap {
  const whole = { version: 3 as const, sources: [''], ...map }
  const mappings = decodedMappings(new TraceMap(whole)).map(segments =>
    segments.map((segment): SourceMapSegment => {
      if (segment.length === 1) return segment
      const [column, source, sourceLine, sourceColumn, ...name] = segment
      const found = originalPositionFor(trace, { line: sourceLine + 1, column: sourceColumn })
      return found.line ? [column, source, found.line - 1, found.column, ...name] : [column]
    }),
  )
  return { ...map, mappings: encodedMappings(presortedDecodedMap({ ...whole, mappings })) }
}

/** A module's map, in the form in which it came. */
export function leadToOriginal(theirs: unknown, ours: SourceMap): unknown {
  const trace = new TraceMap(ours as ConstructorParameters<typeof TraceMap>[0])
  if (Array.isArray(theirs)) return mendTuples(theirs, trace)
  return isEncoded(theirs) ? mendEncoded(theirs, trace) : theirs
}
