// The part of Vite's plugin API that is used here, the same in versions 6 to 8.
import type { OutputOptions, Plugin, ResolvedId } from '../rollup/types.js'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export interface EnvironmentOptions {
  consumer: 'client' | 'server'
  /** From Vite 8 on. The dev server can bundle too. */
  isBundled?: boolean
  build: {
    sourcemap: boolean | string
    watch: object | null
    rollupOptions?: { plugins?: unknown; output?: OutputOptions | OutputOptions[] }
  }
  optimizeDeps: { rolldownOptions?: { plugins?: unknown }; esbuildOptions?: { plugins?: unknown } }
}

export interface ResolvedConfig {
  root: string
  mode: string
  command: 'build' | 'serve'
  cacheDir: string
  logger: Logger
  plugins: readonly Plugin[]
  configFileDependencies: string[]
  environments: Record<string, EnvironmentOptions>
  /** In the config of a worker's build: the config that it came from, and the workers that lead to this one. */
  mainConfig: ResolvedConfig | null
  bundleChain: string[]
}

export interface Environment {
  name: string
  config: EnvironmentOptions
  logger: Logger
  getTopLevelConfig(): ResolvedConfig
}

export interface ModuleNode {
  id: string | null
  file: string | null
}

export interface DevEnvironment extends Environment {
  pluginContainer: {
    watcher?: { add(file: string): void } | undefined
    resolveId(specifier: string, importer: string, options: object): Promise<ResolvedId | null>
    load(id: string): Promise<string | { code: string } | null | undefined>
  }
  moduleGraph: {
    getModuleById(id: string): ModuleNode | undefined
    getModulesByFile(file: string): Set<ModuleNode> | undefined
    invalidateModule(module: ModuleNode): void
  }
  depsOptimizer?: { metadata: { depInfoList: { file: string; src?: string }[] } } | undefined
  reloadModule(module: ModuleNode): Promise<void>
}

export interface HotUpdate {
  type: 'create' | 'update' | 'delete'
  file: string
  modules: ModuleNode[]
  server: { restart(): Promise<void> }
}
