import { posix } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import { plainMap } from '../compiled/remap.js'
import { diagnose, formatPlace } from '../diagnostics.js'
import { counted } from '../report/summary.js'
import { decodeDataUrl, splitMapComment } from '../standalone/map-comment.js'
import type { OutputFile } from './check.js'
import { type RemovedCall, removedCallsIn } from './program.js'

const nameOf = (path: string): string => posix.basename(String(path).replace(/\?.*/, ''))

/** A warning for each map, in a file of its own or inline, that quotes removed calls. */
export function checkMaps(findings: Findings[], files: Iterable<OutputFile>): Diagnostic[] {
  const byName = new Map<string, RemovedCall[]>()
  for (const call of removedCallsIn(findings)) {
    const calls = byName.get(nameOf(call.file)) ?? []
    byName.set(nameOf(call.file), calls)
    calls.push(call)
  }
  const diagnostics: Diagnostic[] = []
  for (const { path, text } of files) {
    const map = plainMap(path.endsWith('.map') ? text : decodeDataUrl(splitMapComment(text).address ?? ''))
    if (!Array.isArray(map?.sources)) continue
    const quoted = map.sources.flatMap((source, index) => {
      const content = String(map.sourcesContent?.[index])
      return byName.get(nameOf(source))?.filter(call => content.includes(call.text.replace(/…$/, ''))) ?? []
    })
    if (quoted.length === 0) continue
    const message = `The source map holds the text of ${counted(new Set(quoted).size, 'removed call')}, first at ${formatPlace(quoted[0]!)}`
    const fix = 'Do not publish the map, or have your build leave the sources out of it.'
    diagnostics.push(diagnose('text-in-map', { file: path }, message, fix))
  }
  return diagnostics
}
