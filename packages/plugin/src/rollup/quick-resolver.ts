import { dirname, isAbsolute } from 'node:path'
import type { Plugin } from 'rollup'
import type { Shortcuts } from '../core/host.js'
import { Shortcut } from '../core/shortcut.js'
import type { Resolve } from '../watch/result-cache.js'
import type { InputOptions } from './rolldown.js'

/** Answers some questions without the bundler, for one build. */
export interface QuickResolver extends Shortcuts {
  resolve(ask: Resolve, ...question: Parameters<Resolve>): ReturnType<Resolve>
}

/** The empty text stands for every specifier. */
export type SpecifierPattern = string | RegExp

export const matcherOf =
  (specifier: string) =>
  (find: SpecifierPattern): boolean =>
    typeof find === 'string' ? specifier.startsWith(find) : specifier.search(find) >= 0

/** The specifiers that a plugin is asked about. */
export function takenBy({ resolveId }: { resolveId?: unknown }): SpecifierPattern[] {
  if (!resolveId) return []
  const id = (resolveId as { filter?: { id?: unknown } }).filter?.id
  const included = [id instanceof RegExp || Array.isArray(id) ? id : (id as { include?: unknown })?.include].flat()
  return included.length > 0 && included.every(each => each instanceof RegExp) ? included : ['']
}

/** Their answers depend on the disk alone. */
const knownResolver = /^(?:logshake$|logshake:|commonjs|node-resolve$)/

const isJavaScript = (path: string): boolean => /\.[cm]?js$/.test(path)

/**
 * For Rollup and Rolldown on their own. It answers only for the relative imports that name a JavaScript file in full.
 * The look ahead also gets the one file that any other can mean, since it may read more than is bundled.
 */
export function quickResolverFor(input: InputOptions, plugins: Plugin[]): QuickResolver | undefined {
  const external = [input.external ?? []].flat()
  if (input.resolve || !external.every(each => typeof each === 'string')) return undefined
  const shortcut = new Shortcut({ external, resolveExtensions: [], preserveSymlinks: input.preserveSymlinks })
  const taken = plugins.flatMap(plugin => (!plugin || knownResolver.test(plugin.name) ? [] : takenBy(plugin)))
  const isOrdinary = (specifier: string): boolean => !taken.some(matcherOf(specifier))
  const lookUp = (specifier: string, importer: string): string | undefined => {
    const isPlain = isJavaScript(importer) && isAbsolute(importer) && isJavaScript(specifier) && isOrdinary(specifier)
    const file = isPlain ? shortcut.resolve(specifier, dirname(importer)) : undefined
    return file && isJavaScript(file) ? file : undefined
  }
  return {
    isOrdinary,
    locate: (specifier, importer) =>
      lookUp(specifier, importer) ??
      (isAbsolute(importer) && !importer.includes('?') && isOrdinary(specifier)
        ? shortcut.soleCandidate(specifier, dirname(importer))
        : undefined),
    resolve: (ask, ...question) => lookUp(question[0], question[1]) ?? ask(...question),
  }
}
