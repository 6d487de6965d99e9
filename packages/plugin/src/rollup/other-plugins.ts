import type { InputOptions } from 'rollup'

/** In any of these, a plugin can see a module's text, change it, or write its file anew. */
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

/** Whether none but logshake and the bundler itself work on modules. */
export function leavesModulesAlone(plugins: InputOptions['plugins']): boolean {
  if (Array.isArray(plugins)) return plugins.every(leavesModulesAlone)
  if (!plugins) return true
  if ('then' in plugins) return false
  return trusted.test(plugins.name) || !earlyHooks.some(hook => hook in plugins)
}
