import { readFileSync } from 'node:fs'
import type { SourceMap } from '@logshake/compiler'
import { parseId } from '../core/ids.js'
import { composeMaps, type InputMap } from '../core/maps.js'
import type { Project } from '../core/project.js'
import type { Transformed, TransformRequest } from '../core/transform.js'
import { alignWords } from './align.js'
import { plainMap } from './remap.js'

export type CompiledRequest = TransformRequest & { inputMap?: InputMap | undefined }

export const withoutBom = (text: string): string => (text.startsWith('\uFEFF') ? text.slice(1) : text)

/** The file as its author wrote it, if there is one. */
export function readOriginal(id: string): string | undefined {
  const { name, isVirtual } = parseId(id)
  try {
    return isVirtual ? undefined : withoutBom(readFileSync(name, 'utf8'))
  } catch {
    return undefined
  }
}

/** A map from the code to the file as written: the tool's own if it leads there, or else one made by matching words. */
export function mapToOriginal(code: string, original: string, map: InputMap | undefined): InputMap {
  const plain = plainMap(map)
  const isFile = (text: string | null): boolean => !!text && withoutBom(text) === original
  const isEmpty = typeof plain?.mappings === 'string' && !/[^;]/.test(plain.mappings)
  return plain && !isEmpty && (plain.sourcesContent?.some(isFile) ?? true) ? map! : alignWords(code, original)
}

/**
 * Transforms code that another tool may have made from the file, as if it were the file: positions are the author's
 * and `logshake-keep` holds, also where that tool made no source map and dropped the comments.
 */
export async function transformCompiled(project: Project, request: CompiledRequest): Promise<Transformed> {
  const { id, code, inputMap } = request
  const original = readOriginal(id)
  if (original === undefined) return project.transform(request)
  if (original === code) return project.transform({ ...request, inputMap: undefined })

  let guide: InputMap | undefined
  const getGuide = (): InputMap => (guide ??= mapToOriginal(code, original, inputMap))
  const restored = original.includes('logshake-keep')
    ? (await import('./keep.js')).restoreKeepComments(code, original, getGuide())
    : undefined
  const restoredMap = (source: string): SourceMap =>
    ({ ...restored!.generateMap({ hires: 'boundary', includeContent: true }), sources: [source] }) as SourceMap

  // Under an id of its own, or the compiler would take this code for the text that other modules import.
  const ownId = `${id}${id.includes('?') ? '&' : '?'}logshake-compiled`
  const result = await project.transform({
    ...request,
    id: ownId,
    code: restored?.toString() ?? code,
    inputMap: () => (restored ? composeMaps(restoredMap(id), getGuide()) : getGuide()),
    resolve: (specifier, importer, kind) => request.resolve(specifier, importer === ownId ? id : importer, kind),
  })
  const { output } = result
  if (!output) return result
  const map = (name = id): SourceMap => (restored ? composeMaps(output.map(name), restoredMap(name)) : output.map(name))
  return { ...result, output: { ...output, map, composedMap: name => composeMaps(map(name), inputMap) } }
}
