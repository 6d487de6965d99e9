import { join } from 'node:path'
import type { Diagnostic } from '@logshake/compiler'
import type { Compilation } from 'webpack'
import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import { type BuildFacts, checkBuild } from '../output/build.js'
import { mayHoldCalls } from '../output/names.js'

/** What `strict` asks of the assets, also those that other plugins copied or made. */
export function checkAssets(project: Project, compilation: Compilation, facts: BuildFacts): Promise<Diagnostic[]> {
  const chunkFiles = new Set([...compilation.chunks].flatMap(chunk => [...chunk.files]))
  const files = compilation.getAssets().flatMap(({ name, source }) => {
    const file = name.replace(/\?.*/, '')
    if (!mayHoldCalls(file)) return []
    const path = pathFrom(project.root, join(compilation.compiler.outputPath, file))
    return { path, text: source.source().toString(), isChunk: chunkFiles.has(name) }
  })
  return checkBuild(project, facts, files)
}
