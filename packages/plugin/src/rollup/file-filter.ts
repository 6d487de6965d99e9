import type { InputOptions, Plugin, PluginContext } from 'rollup'
import { anyPathOf } from '../core/patterns.js'
import type { TransformHook } from './passes.js'

/** Each name makes the pattern slower to match, and the short files cost little to hand over. */
const maxFiles = 1000

/** In any of these, a plugin can change a module's text, or write its file anew, after it was found to be quiet. */
const earlyHooks = [
  'options',
  'buildStart',
  'transformIndexHtml',
  'resolveId',
  'resolveDynamicImport',
  'load',
  'transform',
  'moduleParsed',
]

/** Ours, and those of Vite that have such a hook. Other people's plugins start with `vite:` too. */
const trusted =
  /^(?:logshake$|logshake:|builtin:|native:|alias$|vite:resolve-builtin|vite:(?:(?:asset|worker)(?:-import-meta-url)?|build-html|css|css-post|define|html-inline-proxy|wasm-helper|watch-package-data)$)/

/**
 * Has Rolldown itself pass over the files that are known to be quiet before the build starts. It keeps each text that it
 * hands to JavaScript until a full garbage collection, so this saves memory as well as time. Nothing checks such a file
 * again, so it is only done if no other plugin works on modules.
 */
export function withFileFilter(
  plugin: Plugin,
  quietIn: (context: PluginContext, input: InputOptions) => Promise<string[]>,
): Plugin {
  const hook = plugin.transform as TransformHook
  const { exclude: always = [] } = hook.filter!.id as { exclude?: RegExp[] }
  // Rolldown reads this list after the `options` hooks. Vite's copies of the plugin share it.
  const exclude = [...always]
  return {
    ...plugin,
    transform: { ...hook, filter: { ...hook.filter, id: { exclude } } },
    options: {
      order: 'post',
      async handler(input) {
        exclude.length = always.length
        const files = leavesModulesAlone(input.plugins) ? await quietIn(this as PluginContext, input) : []
        if (files.length > 0) exclude.push(patternFor(files.slice(0, maxFiles)))
      },
    },
  }
}

/** The lookahead has Rolldown match it by backtracking. As an automaton, a thousand names would take 10 MB. */
const patternFor = (files: string[]): RegExp => new RegExp(`^(?!$)${anyPathOf(files)}$`)

function leavesModulesAlone(plugins: InputOptions['plugins']): boolean {
  if (Array.isArray(plugins)) return plugins.every(leavesModulesAlone)
  if (!plugins) return true
  if ('then' in plugins) return false
  return trusted.test(plugins.name) || !earlyHooks.some(hook => hook in plugins)
}
