import { lstatSync, type Stats } from 'node:fs'
import type { Outlook } from '@logshake/compiler'
import type { Compilation, Module } from 'webpack'
import type { Project } from '../core/project.js'
import type { TransformRequest } from '../core/transform.js'
import { type Kept, withNewOutlook } from '../watch/outlooks.js'
import type { WebpackResolver } from './resolve.js'
import type { AnyCompiler, LoaderContext } from './types.js'

interface Skipped extends Kept {
  key: string
  file: string
  /** Rspack's modules do not outlive their compilation. */
  module: Module | undefined
}

type Watched = Pick<Compilation, 'fileDependencies' | 'contextDependencies' | 'missingDependencies'>

/**
 * The modules whose result skipped work, in a compiler that keeps results in memory. Their dependencies do not name all
 * that they rest on, so before each build those that a logger has come to are marked for the bundler to load again.
 */
export class SkippedModules {
  readonly #compiler: AnyCompiler
  readonly #modules = new Map<string, Skipped>()
  /** What the last build watched. */
  #files = new Set<string>()
  #folders = new Set<string>()
  #missing = new Set<string>()

  constructor(compiler: AnyCompiler) {
    this.#compiler = compiler
  }

  /** Without an outlook, the module was compiled in full. */
  note(context: LoaderContext, request: TransformRequest, outlook: Outlook | undefined): void {
    const key = `${context._module!.identifier()} ${context.loaderIndex}`
    const module = this.#compiler.rspack ? undefined : context._module
    if (outlook) this.#modules.set(key, { key, request, outlook, file: context.resourcePath, module })
    else this.#modules.delete(key)
  }

  /** The look ahead reads all that an import leads to, also what the bundler never loads and so would not watch. */
  watchAll(compilation: Watched, resolver: WebpackResolver): void {
    const { files, missing } = resolver.lookedAt()
    this.#files = watchAlso(compilation.fileDependencies, files)
    this.#missing = watchAlso(compilation.missingDependencies, missing)
    this.#folders = new Set(compilation.contextDependencies)
  }

  /** The files among these changes. Gives `undefined` if one is new, gone or a link, so that imports may have moved. */
  editsAmong(changed: string[]): string[] | undefined {
    const edits: string[] = []
    for (const path of changed) {
      const stats = this.#missing.has(path) ? undefined : statsOf(path)
      if (stats?.isFile() && this.#files.has(path)) edits.push(path)
      else if (!stats?.isDirectory() || !this.#folders.has(path)) return undefined
    }
    return edits
  }

  async markOutdated(project: Project): Promise<void> {
    const compiler = this.#compiler
    const modified = new Set(compiler.modifiedFiles)
    for (const { key, file, module } of await withNewOutlook(project, [...this.#modules.values()])) {
      this.#modules.delete(key)
      if (module) module.invalidateBuild()
      else modified.add(file)
    }
    // Rspack reads these after the hook that has called us.
    if (compiler.rspack) compiler.modifiedFiles = modified
  }
}

function watchAlso(watched: Watched['fileDependencies'], paths: Iterable<string>): Set<string> {
  const all = new Set(watched)
  for (const path of paths) {
    if (!all.has(path)) watched.add(path)
    all.add(path)
  }
  return all
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch {
    return undefined
  }
}
