// Has Rolldown itself pass over what is known to be quiet. Merely handing a module to JavaScript takes a tenth of its
// whole time in the build, and Rolldown keeps each such text until a full garbage collection.
import type { InputOptions, Plugin, PluginContext } from 'rollup'
import { anyOf, anyPathOf } from '../core/patterns.js'
import type { Project } from '../core/project.js'
import type { ReadAhead } from '../core/skipping.js'
import { leavesModulesAlone } from './other-plugins.js'
import type { TransformHook } from './passes.js'
import type { SpecifierPattern } from './quick-resolver.js'

/** Each name makes the pattern slower to match, and the short files cost little to hand over. */
const maxFiles = 1000

/** How the imports of virtual modules and of the project's own files start. No manifest accounts for them. */
const unusualStarts = ['virtual:', '#', '$', '~', '@/']

const nothing = /^$/

export function withPackageFilter(plugin: Plugin, project: Project, aliased: SpecifierPattern[]): Plugin[] {
  const { plugins, passOver } = split(plugin, project, aliased)
  passOver(undefined)
  return plugins
}

/** Nothing checks a quiet file again, so files are only passed over if no other plugin can rewrite one. */
export function withNativeFilters(
  plugin: Plugin,
  project: Project,
  aliased: SpecifierPattern[],
  readAhead: (context: PluginContext, input: InputOptions) => Promise<ReadAhead | undefined>,
): Plugin[] {
  async function handler(this: unknown, input: InputOptions): Promise<void> {
    passOver(leavesModulesAlone(input.plugins) ? await readAhead(this as PluginContext, input) : undefined)
  }
  const { plugins, passOver } = split({ ...plugin, options: { order: 'post', handler } }, project, aliased)
  return plugins
}

/**
 * The first plugin passes over quiet files and quiet packages. The second takes those modules of such a package whose
 * text is worth a look all the same, as an import that an alias can take is.
 */
function split(
  plugin: Plugin,
  { skipping }: Project,
  aliased: SpecifierPattern[],
): { plugins: Plugin[]; passOver(ahead: ReadAhead | undefined): void } {
  const hook = plugin.transform as TransformHook
  const { exclude: always = [] } = hook.filter!.id as { exclude?: RegExp[] }
  const code = tellingTextFor(skipping.wordsInQuietPackages, aliased)
  // Rolldown reads these lists after the `options` hooks. Vite's copies of the plugins share them.
  const exclude = [...always]
  const include = [nothing]
  const first = { ...plugin, transform: { ...hook, filter: { ...hook.filter, id: { exclude } } } }
  const filter = code && { id: { include, exclude: always }, code }
  return {
    plugins: filter ? [first, { name: `${plugin.name}:packages`, transform: { ...hook, filter } }] : [first],
    passOver(ahead) {
      const folders = code ? skipping.quietPackages(ahead) : []
      const ofPackages = folders.length ? [new RegExp(`^${anyPathOf(folders)}/.*\\.[cm]?js$`)] : []
      const ofFiles = ahead?.quietFiles.length ? [patternFor(ahead.quietFiles.slice(0, maxFiles))] : []
      exclude.splice(always.length, Infinity, ...ofPackages, ...ofFiles)
      include[0] = ofPackages[0] ?? nothing
    },
  }
}

/** Gives `undefined` if any module of a package may be worth a look. */
function tellingTextFor(words: string[] | undefined, aliased: SpecifierPattern[]): RegExp | undefined {
  const names = aliased.filter(find => typeof find === 'string')
  if (!words || names.length < aliased.length) return undefined
  return new RegExp(`${anyOf(words)}|(?:from|import|require)[\\s(]*['"]${anyOf([...unusualStarts, ...names])}`)
}

/** The lookahead has Rolldown match it by backtracking. As an automaton, a thousand names would take 10 MB. */
const patternFor = (files: string[]): RegExp => new RegExp(`^(?!$)${anyPathOf(files)}$`)
