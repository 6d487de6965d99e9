// Making and joining source maps is a good part of what a file with logs costs. Rolldown prints all code anew, so
// there a removed statement can become spaces, which needs no map. But if a later plugin then gives one, Rolldown puts
// the text with the spaces into the output's map, in place of the author's.
import type { PassedModule } from './passes.js'

/** Vite's own plugins rewrite `import.meta`, `import()` and `import source`. */
const rewrittenByVite = /\bimport\s*(?:[.(/]|source\b)/

/**
 * Tells the modules that no later plugin rewrites, for `plugins` that have passed `leavesModulesAlone`.
 * `compilesJavaScript` says that Vite's transform is set to take more than TypeScript and JSX.
 */
export function blanksRuleFor(
  plugins: readonly { name: string }[],
  compilesJavaScript: boolean,
): (module: PassedModule) => boolean {
  const builtIn = plugins.filter(({ name }) => name.startsWith('builtin:'))
  // Rolldown on its own strips types without a map.
  if (builtIn.length === 0) return ({ language }) => language !== 'component'
  if (compilesJavaScript || builtIn.some(({ name }) => !name.startsWith('builtin:vite-'))) return () => false
  return ({ id, code }) => /\.[cm]?js$/.test(id) && !rewrittenByVite.test(code)
}
