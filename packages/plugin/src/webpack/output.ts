import { join } from 'node:path'
import type { Diagnostic } from '@logshake/compiler'
import type { Compilation, Module, NormalModule } from 'webpack'
import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import { type BuildFacts, checkBuild } from '../output/build.js'
import { mayHoldCalls } from '../output/names.js'

function* idsOf(modules: Iterable<Module>): Generator<string> {
  for (const module of modules) {
    const { type, resource } = module as NormalModule
    // An asset is copied, not compiled.
    if (resource && !type.startsWith('asset')) yield resource
  }
}

/** Checks the assets, also those that other plugins copied or made. */
export function checkAssets(
  project: Project,
  compilation: Compilation,
  { modules, ...facts }: Pick<BuildFacts, 'findings' | 'platform'> & { modules: Iterable<Module> },
): Promise<Diagnostic[]> {
  const chunkFiles = new Set([...compilation.chunks].flatMap(chunk => [...chunk.files]))
  const files = compilation.getAssets().flatMap(({ name, source }) => {
    const file = name.replace(/\?.*/, '')
    if (!mayHoldCalls(file)) return []
    const path = pathFrom(project.root, join(compilation.compiler.outputPath, file))
    return { path, text: source.source().toString(), isChunk: chunkFiles.has(name) }
  })
  return checkBuild(project, { ...facts, ids: idsOf(modules), environment: compilation.compiler.options.name }, files)
}
