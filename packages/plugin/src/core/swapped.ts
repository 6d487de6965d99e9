import type { Module } from '@logshake/compiler'
import { normalizePath } from './ids.js'

/**
 * Stands for code that the bundler puts in an import's place, and that cannot be read: an empty module, a global, a
 * stub. An import that leads nowhere would not do, since `pino` then still counts as the library.
 */
export const swapped: Module = { id: '\0logshake:swapped', path: '', package: undefined, isDependency: true }

/** What to answer for an import that stays in the output, where it is written as `external`. */
export function externalAnswer(specifier: string, external: string): string | undefined {
  const loadsTheSame =
    external === specifier ||
    external === `node:${specifier}` ||
    normalizePath(external).includes(`/node_modules/${specifier}/`)
  return loadsTheSame ? undefined : swapped.id
}
