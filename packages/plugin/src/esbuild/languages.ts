import type { Language } from '@logshake/compiler'
import type { OnLoadResult } from 'esbuild'
import { anyOf } from '../core/patterns.js'
import type { LoadArguments } from './types.js'

const defaultLoaders = {
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
}

const languageByLoader: Record<string, Language | undefined> = { js: 'js', jsx: 'js', ts: 'ts', tsx: 'tsx' }

/** Which modules are scripts, by the bundler's `loader` option. */
export class Languages {
  /** Matches the path of every script. */
  readonly filter: RegExp
  /** The longest ending first, as in esbuild. */
  readonly #loaders: [ending: string, loader: string][]

  constructor(loaders: Record<string, string> = {}) {
    this.#loaders = Object.entries<string>({ ...defaultLoaders, ...loaders }).sort(([a], [b]) => b.length - a.length)
    const endings = this.#loaders.filter(([, loader]) => languageByLoader[loader]).map(([ending]) => ending)
    this.filter = new RegExp(`${anyOf(endings)}$`)
  }

  ofFile(path: string): Language | undefined {
    const matches = (ending: string): boolean => (ending ? path.endsWith(ending) : !/\.[^\\/]*$/.test(path))
    return languageByLoader[this.#loaders.find(([ending]) => matches(ending))?.[1] ?? '']
  }

  /** Gives `undefined` for what is no script. */
  of(target: LoadArguments, loaded: OnLoadResult | undefined): Language | undefined {
    const isLoaded = loaded?.contents !== undefined
    const loader = (isLoaded ? loaded.loader : undefined) ?? target.loader ?? (isLoaded ? 'js' : 'default')
    if (loader !== 'default') return languageByLoader[loader]
    return target.with?.type ? undefined : this.ofFile(target.path)
  }
}
