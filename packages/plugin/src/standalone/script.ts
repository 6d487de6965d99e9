import { existsSync } from 'node:fs'
import type { Findings, SourceMap } from '@logshake/compiler'
import { readOriginal, transformCompiled } from '../compiled/transform.js'
import { composeMaps } from '../core/maps.js'
import type { Project } from '../core/project.js'
import type { TransformRequest } from '../core/transform.js'
import { type AttachedMap, readAttachedMap, splitMapComment, type StoredMap } from './map-comment.js'

export interface CompiledScript {
  findings: Findings | undefined
  /** The map comment that the script ended with, or nothing. */
  comment: string
  attached: AttachedMap | undefined
  /** Absent if the script stays as it is. `code` has no map comment, and `map` leads on through the attached map. */
  output: { code: string; map(): StoredMap } | undefined
}

/**
 * Compiles a script that no bundler sees. If its map leads to one file, as tsc's do, it counts as that file: for the
 * config's globs, for positions, and for the `logshake-keep` comments that tsc may have dropped.
 */
export async function compileScript(
  project: Project,
  request: Pick<TransformRequest, 'id' | 'code' | 'language' | 'platform' | 'resolve'>,
): Promise<CompiledScript> {
  const { id: file, resolve } = request
  const { code, comment, address } = splitMapComment(request.code)
  const attached = readAttachedMap(file, address)
  const [source, ...others] = attached?.sources ?? []
  const isFromOneFile = source && others.length === 0 && !file.includes('node_modules') && existsSync(source)
  const common = { ...request, code, isLastTool: true }
  const { output, findings } = isFromOneFile
    ? await transformCompiled(project, {
        ...common,
        id: source,
        inputMap: attached!.map,
        // tsx puts a module on one line, where no comment can be put back.
        original: readOriginal(source),
        resolve: (specifier, importer, kind) => resolve(specifier, importer === source ? file : importer, kind),
      })
    : await project.transform(common)
  if (!output || output.code === code) return { findings, comment, attached, output: undefined }
  const map = (): StoredMap => (attached ? leadOn(output.map(file), attached.map) : output.map(file))
  return { findings, comment, attached, output: { code: output.code, map } }
}

/** Keeps what the earlier map says about its sources: their spelling, their root, and whether it quotes them. */
function leadOn(own: SourceMap, earlier: StoredMap): StoredMap {
  const { sources, sourcesContent } = earlier
  // Numbered, because composing reads names as URLs and would rewrite them.
  const numbered = sources && { ...earlier, sourceRoot: undefined, sources: sources.map((_, index) => String(index)) }
  const composed = composeMaps(own, numbered ?? earlier)
  if (composed === own) return earlier
  if (!sources) return composed
  const { names, mappings } = composed
  const pick = <Item>(items: Item[]): Item[] => composed.sources.map(index => items[Number(index)]!)
  // These lists hold indices into the sources, whose order may have changed.
  const renumbered = Object.entries(earlier)
    .filter(([key]) => key === 'ignoreList' || key === 'x_google_ignoreList')
    .map(([key, list]) => [key, composed.sources.flatMap((old, at) => (list.includes(Number(old)) ? at : []))])
  return {
    ...earlier,
    ...Object.fromEntries(renumbered),
    sources: pick(sources),
    sourcesContent: sourcesContent && pick(sourcesContent),
    names,
    mappings,
  }
}
