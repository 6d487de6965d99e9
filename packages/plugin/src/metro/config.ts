import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { serialize } from 'node:v8'
import type { Options } from '../config/options.js'
import { printDiagnostics } from '../report/print.js'
import { withOneFlowWarning } from './flow.js'
import { MetroSession } from './session.js'
import { type ModuleOutput, type Note, openFor, type Setup } from './setup.js'

interface Module {
  output: ModuleOutput[]
}

interface CacheStore {
  get(key: Buffer): Promise<Module | null> | Module | null
}

interface Graph {
  dependencies: Map<string, Module>
  transformOptions: { dev: boolean }
}

interface Delta {
  added: Map<string, Module>
  modified: Map<string, Module>
}

/** The parts that we use, so that Metro's types need not be installed. */
export interface MetroConfig {
  projectRoot?: string
  transformerPath?: string
  cacheVersion?: string
  cacheStores?: CacheStore[] | ((library: unknown) => CacheStore[])
  transformer?: { logshake?: Setup }
  serializer?: { experimentalSerializerHook?(graph: Graph, delta: Delta): unknown }
  resolver?: {
    sourceExts: string[]
    resolverMainFields: string[]
    unstable_conditionNames?: string[]
    unstable_conditionsByPlatform?: Record<string, string[]>
    unstable_enablePackageExports?: boolean
  }
}

const noteOf = (module: Module | null | undefined): Note | undefined => module?.output?.[0]?.data.logshake

/** Metro's key holds only a file's own text. So a hit counts only while the config and the other modules are the same. */
function checked(store: CacheStore, setup: Setup): CacheStore {
  const get = async (key: Buffer): Promise<Module | null> => {
    const module = await store.get(key)
    const note = noteOf(module)
    return note && (await MetroSession.for(setup, note.target)).isCurrent(note) ? module : null
  }
  return new Proxy(store, {
    get(_, key) {
      const value: unknown = key === 'get' ? get : Reflect.get(store, key)
      return typeof value === 'function' && key !== 'constructor' ? value.bind(store) : value
    },
  })
}

/** Findings are read from the modules, since no transformer runs for those that come from the cache. */
async function report(setup: Setup, { dependencies, transformOptions }: Graph, delta: Delta): Promise<void> {
  const findingsIn = (modules: Iterable<Module>) => [...modules].flatMap(module => noteOf(module)?.findings ?? [])
  const changed = findingsIn([...delta.added.values(), ...delta.modified.values()])
  printDiagnostics(withOneFlowWarning(changed.flatMap(({ diagnostics }) => diagnostics)))
  if (transformOptions.dev) return
  const findings = findingsIn(dependencies.values())
  const { summary, diagnostics } = await (await openFor(setup, false)).finish(findings)
  printDiagnostics(diagnostics)
  if (summary) process.stderr.write(`${summary}\n`)
}

/** Metro's default is the name of a package that only Metro itself is sure to find. */
function findTransformer(path: string, root: string): string {
  const fromProject = createRequire(join(root, 'package.json'))
  try {
    return fromProject.resolve(path)
  } catch {
    const metro = Object.keys(fromProject.cache).find(file => /[\\/]node_modules[\\/]metro[\\/]/.test(file))
    return createRequire(metro ?? fromProject.resolve('metro/package.json')).resolve(path)
  }
}

export function joinMetro(config: MetroConfig, options: Options): MetroConfig {
  const { projectRoot = process.cwd(), transformerPath, cacheStores, resolver, serializer, transformer } = config ?? {}
  if (!transformerPath || !cacheStores || !resolver?.sourceExts) {
    throw new Error(
      'withLogshake needs a whole Metro config. Give it getDefaultConfig(__dirname), or that merged with your own keys.',
    )
  }
  if (transformer?.logshake) throw new Error('withLogshake is applied to this config twice. Remove one of the calls.')
  const root = realpathSync(projectRoot)
  const setup: Setup = {
    root,
    options: serialize(options).toString('base64'),
    upstream: findTransformer(transformerPath, root),
    sourceExts: resolver.sourceExts,
    mainFields: resolver.resolverMainFields,
    conditions: resolver.unstable_conditionNames ?? [],
    conditionsByPlatform: resolver.unstable_conditionsByPlatform ?? {},
    readsExports: resolver.unstable_enablePackageExports !== false,
  }
  const checkAll = (stores: CacheStore[]): CacheStore[] => stores.map(store => checked(store, setup))
  return {
    ...config,
    transformerPath: fileURLToPath(new URL('metro-worker.js', import.meta.url)),
    transformer: { ...transformer, logshake: setup },
    // A build without logshake must not get our entries.
    cacheVersion: `${config.cacheVersion ?? ''} logshake`,
    cacheStores: typeof cacheStores === 'function' ? library => checkAll(cacheStores(library)) : checkAll(cacheStores),
    serializer: {
      ...serializer,
      experimentalSerializerHook(graph, delta) {
        // Metro does not wait for this hook, so it cannot stop the build.
        report(setup, graph, delta).catch((error: Error) => {
          console.error(`[logshake] ${error.message}`)
          process.exitCode = 1
        })
        return serializer?.experimentalSerializerHook?.(graph, delta)
      },
    },
  }
}
