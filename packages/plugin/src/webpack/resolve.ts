import { dirname, isAbsolute } from 'node:path'
import type { ImportKind } from '@logshake/compiler'
import type { Bundler } from '../core/host.js'
import { parseId } from '../core/ids.js'
import { swapped } from '../core/swapped.js'
import { type ExternalQuestion, findExternal } from './externals.js'
import { externalsOf, isIgnored, isReplaced } from './replaced.js'
import type { LoaderContext, NativeResolver } from './types.js'

/**
 * Constants, since the bundler keeps a resolver for each options object. `fullySpecified` is off because it would be
 * inherited from the module being loaded, which may not be the importer. `cache` is off because a cached answer can
 * lack the files that the resolver looked at.
 */
const resolveOptions = {
  import: { dependencyType: 'esm', fullySpecified: false, cache: false },
  require: { dependencyType: 'commonjs', fullySpecified: false, cache: false },
}

interface Answer {
  found: string | false | undefined
  /** What the resolver looked at. */
  fileDependencies: Set<string>
  missingDependencies: Set<string>
}

const fileOf = (id: string): string => id.replace(/\?.*/s, '')

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key)!
}

function externalQuestion(
  context: LoaderContext,
  { folder, specifier, importer, kind }: { folder: string; specifier: string; importer: string; kind: ImportKind },
): ExternalQuestion {
  const { dependencyType } = resolveOptions[kind]
  return {
    context: folder,
    request: specifier,
    dependencyType,
    contextInfo: { issuer: importer, issuerLayer: context._module?.layer ?? null },
    getResolve: options => context.getResolve({ dependencyType, ...options }),
  }
}

/**
 * Resolves imports for the compiler during one build. The compiler resolves each import once, whichever module is
 * loading. So this remembers the files that the resolver looked at, and adds them to every module that depends on them.
 */
export class WebpackResolver {
  readonly #answers = new Map<NativeResolver, Map<string, Promise<Answer>>>()
  /** By the importer's file, and by where the import leads. */
  readonly #imports = new Map<string, Map<string | undefined, Answer[]>>()

  bundlerFor(context: LoaderContext): Bundler {
    return {
      resolve: (specifier, importer, kind) => this.#resolve(context, specifier, fileOf(importer), kind),
      // Virtual modules are files of the bundler's file system.
      read: id =>
        new Promise(resolve => {
          if (!context.fs) return resolve(undefined)
          context.fs.readFile(parseId(id).name, (_error, content) => resolve(content?.toString()))
        }),
    }
  }

  /** Names the modules that a result rests on, and the way to them. Also installed ones: a cache outlives an upgrade. */
  addDependencies(context: LoaderContext, dependencies: string[]): void {
    const files = dependencies.map(fileOf)
    for (const file of files) if (isAbsolute(file)) context.addDependency(file)

    const own = this.#imports.get(context.resourcePath)
    const answers = new Set([...(own?.values() ?? [])].flat())
    const targets = new Set([undefined, ...files])
    for (const file of files) {
      const imports = this.#imports.get(file)
      if (!imports) continue
      // Either can be long: a barrel's imports, or the modules that were searched for a name.
      const shared = imports.size < targets.size ? [...imports.keys()].filter(to => targets.has(to)) : targets
      for (const target of shared) for (const answer of imports.get(target) ?? []) answers.add(answer)
    }
    for (const { fileDependencies, missingDependencies } of answers) {
      for (const file of fileDependencies) context.addDependency(file)
      for (const file of missingDependencies) context.addMissingDependency(file)
    }
  }

  async #resolve(
    context: LoaderContext,
    specifier: string,
    importer: string,
    kind: ImportKind,
  ): Promise<string | undefined> {
    // Behind inline loaders, a file's text says nothing about the module.
    if (specifier.includes('!')) return undefined
    const folder = [dirname(importer), context.context ?? ''].find(isAbsolute) ?? context.rootContext
    const compiler = context._compiler
    if (isIgnored(compiler, specifier, folder)) return swapped.id
    const externals = externalsOf(compiler)
    if (externals.length > 0) {
      const external = await findExternal(externals, externalQuestion(context, { folder, specifier, importer, kind }))
      if (external) return external.id
    }

    const answer = await this.#ask(context, folder, specifier, kind)
    const { found } = answer
    // `false` is the answer for a module that an alias or the `browser` field empties.
    const isSwapped = found === false || isReplaced(compiler, found ? [specifier, found] : [specifier])
    // A `#` that is part of a path comes escaped.
    const id = found && !isSwapped ? found.replaceAll('\0#', '#').replaceAll('\u200b#', '#') : undefined
    const imports = entryOf(this.#imports, importer, () => new Map())
    entryOf(imports, id && fileOf(id), () => []).push(answer)
    return isSwapped ? swapped.id : id
  }

  async #ask(context: LoaderContext, folder: string, specifier: string, kind: ImportKind): Promise<Answer> {
    const looked = { fileDependencies: new Set<string>(), missingDependencies: new Set<string>() }
    const factory = context._compilation?.resolverFactory
    // Turbopack notes for itself what it looked at.
    if (!factory) return { ...looked, found: await context.getResolve(resolveOptions[kind])(folder, specifier) }

    // As a loader's own `getResolve` does, which in Rspack ignores the options of rules.
    const ofRules = context._compiler?.rspack ? undefined : context._module?.resolveOptions
    const resolver = factory.get('normal', ofRules).withOptions(resolveOptions[kind])
    const ask = (): Promise<Answer> =>
      new Promise(resolve =>
        resolver.resolve({}, folder, specifier, looked, (_error, found) => resolve({ ...looked, found })),
      )
    return entryOf(
      entryOf(this.#answers, resolver, () => new Map()),
      `${folder}\0${specifier}`,
      ask,
    )
  }
}
