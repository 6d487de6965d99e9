import type { InputOptions, Plugin, PluginContext } from 'rollup'
import type { TransformHook } from './package-filter.js'
import { anyPathOf } from './patterns.js'
import { matcherOf, takenBy } from './quick-resolver.js'

/** Each name makes the pattern slower to compile, and the short files cost little to hand over. */
const maxFiles = 1000

/** They give a script on disk as it is. */
const knownLoader = /^(?:builtin:|vite:(?:asset|css|html-inline-proxy|wasm-helper|worker)$)/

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
        if (files.length > 0) exclude.push(new RegExp(`^(?:${anyPathOf(files)})$`))
      },
    },
  }
}

/** The ids whose text another plugin may replace before it gets to this one. */
function changeableBefore({ name }: Plugin, plugins: Plugin[]): ReturnType<typeof takenBy> {
  const earlier = plugins.slice(
    0,
    plugins.findIndex(other => other?.name === name),
  )
  const transforms = earlier.map(other => other?.transform).filter(hook => (hook as TransformHook)?.order === 'pre')
  const loads = plugins.map(other => other && !knownLoader.test(other.name) && other.load)
  return [...transforms, ...loads].flatMap(takenBy)
}
