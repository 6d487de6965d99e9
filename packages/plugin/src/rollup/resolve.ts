import type { ImportKind } from '@logshake/compiler'
import type { InputOptions, Plugin, PluginContext } from 'rollup'
import { externalAnswer } from '../core/swapped.js'
import { isRolldown, type ResolveOptions } from './rolldown.js'

/** Follows imports through the bundler's resolver, without loading the modules that they lead to. */
export class RollupResolver {
  /** For each importer, how many of its imports we are resolving right now. */
  readonly #asking = new Map<string, number>()
  #hasCommonjs = false

  async resolve(
    context: PluginContext,
    specifier: string,
    importer: string,
    kind: ImportKind,
  ): Promise<string | undefined> {
    const isRequire = kind === 'require'
    const options: ResolveOptions = { skipSelf: true }
    if (!isRolldown(context)) options.custom = { logshake: true, 'node-resolve': { isRequire } }
    else if (isRequire) options.kind = 'require-call'

    this.#count(importer, 1)
    try {
      let resolved = await context.resolve(specifier, importer, options)
      // The CommonJS plugin, which was skipped, would have tried this.
      if (!resolved && this.#hasCommonjs && specifier.startsWith('.')) {
        resolved = await context.resolve(`${specifier}/index`, importer, options)
      }
      return resolved?.external ? externalAnswer(specifier, resolved.id) : resolved?.id
    } finally {
      this.#count(importer, -1)
    }
  }

  /**
   * The resolver of @rollup/plugin-commonjs loads what it resolves. In an import cycle it would wait for the very
   * transform that asked, so our own calls skip it. This must run after that plugin's own `options` hook.
   */
  bypassCommonjs(options: InputOptions): InputOptions {
    if (!Array.isArray(options.plugins)) return options
    const isOurs = (
      context: PluginContext,
      importer: string | undefined,
      { custom }: Pick<ResolveOptions, 'custom'>,
    ): boolean =>
      custom?.logshake === true ||
      // A plugin on the way may have dropped the options. Rollup asks only about importers that it has transformed.
      (importer !== undefined && this.#asking.has(importer) && context.getModuleInfo(importer)?.code == null)

    const plugins = (options.plugins as (Plugin | undefined)[]).map(plugin => {
      if (plugin?.name !== 'commonjs--resolver' || typeof plugin.resolveId !== 'function') return plugin
      this.#hasCommonjs = true
      const original = plugin.resolveId
      const resolveId: Plugin['resolveId'] = function (source, importer, resolveOptions) {
        return isOurs(this, importer, resolveOptions) ? null : original.call(this, source, importer, resolveOptions)
      }
      return { ...plugin, resolveId }
    })
    return { ...options, plugins }
  }

  #count(importer: string, change: number): void {
    const count = (this.#asking.get(importer) ?? 0) + change
    if (count) this.#asking.set(importer, count)
    else this.#asking.delete(importer)
  }
}
