import { dirname, isAbsolute } from 'node:path'
import { promisify } from 'node:util'
import type { ImportKind } from '@logshake/compiler'
import type { ResolveOptions } from 'webpack'
import type { Bundler, Shortcuts } from '../core/host.js'
import { parseId } from '../core/ids.js'
import { swapped } from '../core/swapped.js'
import { type ExternalQuestion, findExternal } from './externals.js'
import { externalsOf, isIgnored, isReplaced } from './replaced.js'
import { leavesPathsAlone, WebpackShortcuts } from './shortcuts.js'
import type { AnyCompiler, Asker, LoaderContext, NativeResolver } from './types.js'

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

/** As a loader's own `getResolve` takes them, which in Rspack ignores them. */
const optionsOfRules = (context: Asker): ResolveOptions | undefined =>
  context._compiler?.rspack ? undefined : context._module?.resolveOptions

/** A copy that still works after the build, and does not keep the compilation in memory. */
export function outlasting(loading: LoaderContext): Asker {
  const { context, rootContext, fs, _compiler } = loading
  const { resolverFactory } = loading._compilation!
  const ofRules = optionsOfRules(loading)
  const getResolve =
    (options: ResolveOptions = {}) =>
    (folder: string, request: string, callback?: Parameters<NativeResolver['resolve']>[4]): unknown => {
      const resolver = resolverFactory.get('normal', ofRules).withOptions(options)
      const resolve = resolver.resolve.bind(resolver, {}, folder, request, {})
      return callback ? resolve(callback) : promisify(resolve)()
    }
  const _module = { layer: loading._module!.layer, resolveOptions: ofRules }
  return { context, rootContext, fs, _compiler, _module, _compilation: { resolverFactory }, getResolve } as Asker
}

function externalQuestion(
  context: Asker,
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
 * Resolves imports for the compiler, which asks about each once, whichever module is loading. So this remembers the
 * files that the resolver looked at, and adds them to every module that depends on them.
 */
export class WebpackResolver {
  readonly #answers = new Map<NativeResolver, Map<string, Promise<Answer>>>()
  /** By the importer's file, and by where the import leads. */
  readonly #imports = new Map<string, Map<string | undefined, Answer[]>>()
  #shortcuts: WebpackShortcuts | undefined

  /** For a new build, unless no import can have moved since the last. */
  startOver(compiler: AnyCompiler): void {
    this.#answers.clear()
    this.#imports.clear()
    this.#shortcuts = WebpackShortcuts.for(compiler)
  }

  /** Among the imports that were looked up on disk. The others have named the files that would move them. */
  hasMoves(): boolean {
    return this.#shortcuts?.hasMoves() ?? false
  }

  /** The files that any import led to or past, and those that would have taken one over. */
  lookedAt(): { files: Set<string>; missing: Set<string> } {
    const files = new Set(this.#shortcuts?.files())
    const missing = new Set<string>()
    const answers = [...this.#imports.values()].flatMap(imports => [...imports.values()].flat())
    for (const { fileDependencies, missingDependencies } of new Set(answers)) {
      for (const file of fileDependencies) files.add(file)
      for (const file of missingDependencies) missing.add(file)
    }
    return { files, missing }
  }

  bundlerFor(context: Asker): Bundler {
    const shortcuts: Shortcuts = {
      locate: (specifier, importer) => this.#shortcuts?.locate(specifier, importer),
      isOrdinary: specifier => this.#shortcuts?.isOrdinary(specifier) ?? false,
    }
    return {
      shortcuts: this.#shortcuts && leavesPathsAlone(optionsOfRules(context)) ? shortcuts : undefined,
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

  async #resolve(context: Asker, specifier: string, importer: string, kind: ImportKind): Promise<string | undefined> {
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

  async #ask(context: Asker, folder: string, specifier: string, kind: ImportKind): Promise<Answer> {
    const looked = { fileDependencies: new Set<string>(), missingDependencies: new Set<string>() }
    const factory = context._compilation?.resolverFactory
    // Turbopack notes for itself what it looked at.
    if (!factory) return { ...looked, found: await context.getResolve(resolveOptions[kind])(folder, specifier) }

    const resolver = factory.get('normal', optionsOfRules(context)).withOptions(resolveOptions[kind])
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
