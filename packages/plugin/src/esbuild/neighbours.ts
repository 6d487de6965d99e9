import type { OnLoadOptions, OnLoadResult, OnResolveOptions, Plugin, PluginBuild } from 'esbuild'
import type { LoadArguments, OnLoad } from './types.js'

type Setup = (build: PluginBuild) => void | Promise<void>
type Intercept = (plugin: Plugin, setup: Setup, build: PluginBuild) => void | Promise<void>

/** By the options of a build. Plugin objects can be shared with other builds, where they must work as before. */
const intercepts = new WeakMap<object, Intercept>()
const wrappers = new WeakSet<Setup>()

/** Bun makes new `initialOptions` for each plugin. */
const optionsOf = (build: PluginBuild): object => (build as { config?: object }).config ?? build.initialOptions

/** Gives `false` for a plugin that is frozen. */
function wrap(plugin: Plugin): boolean {
  const original = plugin.setup
  if (typeof original !== 'function') return false
  if (wrappers.has(original)) return true
  const setup: Setup = build => original.call(plugin, build)
  const wrapper: Setup = build => (intercepts.get(optionsOf(build)) ?? (() => setup(build)))(plugin, setup, build)
  wrappers.add(wrapper)
  return Reflect.set(plugin, 'setup', wrapper)
}

export interface Joining {
  /** Is given what another plugin loaded. */
  afterLoad(target: LoadArguments, loaded: OnLoadResult): Promise<OnLoadResult | undefined>
  /** Adds the callbacks that must come after those of all other plugins. */
  addLast(build: PluginBuild): void
}

/**
 * The other plugins of a build. The first `onLoad` that returns wins, so ours cannot run beside theirs: it wraps
 * those of the plugins that follow it in the list. The plugins in front of it are set up already, and out of reach.
 */
export class Neighbours {
  readonly outOfReach: Plugin[]
  readonly #build: PluginBuild
  readonly #following: Plugin[]
  readonly #resolvers: OnResolveOptions[] = []
  readonly #loaders: (OnLoadOptions & { callback: OnLoad })[] = []

  constructor(ownName: string, build: PluginBuild) {
    const plugins = (build.initialOptions.plugins ?? []).filter(Boolean)
    // By name, since unplugin makes the plugin object and a tool may copy it.
    const index = plugins.findIndex(plugin => plugin.name === ownName)
    this.#build = build
    this.#following = index < 0 ? [] : plugins.slice(index + 1).filter(wrap)
    this.outOfReach = plugins.filter((plugin, at) => at !== index && !this.#following.includes(plugin))
  }

  /** Whether another plugin may resolve this import. */
  mayTake(specifier: string): boolean {
    return this.outOfReach.length > 0 || this.#resolvers.some(({ filter }) => specifier.search(filter) >= 0)
  }

  join({ afterLoad, addLast }: Joining): void {
    const last = this.#following.at(-1)
    if (!last) return addLast(this.#build)
    const key = optionsOf(this.#build)
    intercepts.set(key, async (plugin, setup, build) => {
      if (!this.#following.includes(plugin)) return setup(build)
      await setup({
        ...build,
        onResolve: (filter, callback) => {
          this.#resolvers.push(filter)
          return build.onResolve(filter, callback)
        },
        onLoad: (filter, callback) => {
          this.#loaders.push({ ...filter, callback })
          return build.onLoad(filter, async target => {
            const loaded = await callback(target)
            return loaded && afterLoad(target, loaded)
          })
        },
      })
      if (plugin === last) addLast(build)
    })
  }

  /** Asks the other plugins for a module that is no file. */
  async load(target: LoadArguments): Promise<OnLoadResult | undefined> {
    for (const { filter, namespace, callback } of this.#loaders) {
      if ((namespace && namespace !== target.namespace) || target.path.search(filter) < 0) continue
      const loaded = await callback(target)
      if (loaded) return loaded
    }
    return undefined
  }
}
