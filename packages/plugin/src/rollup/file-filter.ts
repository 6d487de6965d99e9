import type { InputOptions, Plugin, PluginContext } from 'rollup'
import type { TransformHook } from './package-filter.js'
import { anyPathOf } from './patterns.js'
import { matcherOf, type SpecifierPattern, takenBy } from './quick-resolver.js'

/** Each name makes the pattern slower to compile, and the short files cost little to hand over. */
const maxFiles = 1000

/** They write no script, and give each as it is on disk. */
const harmless =
  /^(?:builtin:|native:|logshake|alias$|vite:(?:resolve-builtin|(?:asset|css|html-inline-proxy|import-glob|wasm-helper|watch-package-data|worker)$))/

/**
 * Has Rolldown itself pass over the files that are known to be quiet before the build starts. It keeps each text that it
 * hands to JavaScript until a full garbage collection, so this saves memory as well as time.
 */
export function withFileFilter(
  plugin: Plugin,
  quietIn: (context: PluginContext, input: InputOptions) => Promise<string[]>,
): Plugin {
  const hook = plugin.transform as TransformHook
  const { exclude: always = [] } = hook.filter!.id as { exclude?: RegExp[] }
  const exclude = [...always]
  return {
    ...plugin,
    transform: { ...hook, filter: { ...hook.filter, id: { exclude } } },
    options: {
      order: 'post',
      async handler(input) {
        exclude.length = always.length
        const changeable = changeableBefore(plugin, input.plugins as Plugin[])
        if (changeable.includes('')) return
        const quiet = await quietIn(this as PluginContext, input)
        const files = quiet.filter(id => !changeable.some(matcherOf(id))).slice(0, maxFiles)
        if (files.length > 0) exclude.push(patternFor(files))
      },
    },
  }
}

/** The lookahead has Rolldown match it by backtracking. As an automaton, a thousand names would take 10 MB. */
const patternFor = (files: string[]): RegExp => new RegExp(`^(?!$)(?:${anyPathOf(files)})$`)

/** The ids whose text may be another by the time that it gets to this plugin. */
function changeableBefore({ name }: Plugin, plugins: Plugin[]): SpecifierPattern[] {
  const place = plugins.findIndex(other => other?.name === name)
  return plugins.flatMap((other, index) => {
    if (!other || harmless.test(other.name)) return []
    // Code generators write their files then.
    if (other.buildStart || (index > place && isAt('post', other.options))) return ['']
    return [other.load, index < place && isAt('pre', other.transform) && other.transform].flatMap(takenBy)
  })
}

const isAt = (order: 'pre' | 'post', hook: unknown): boolean => (hook as { order?: string })?.order === order
