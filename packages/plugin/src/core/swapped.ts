import type { Module } from '@logshake/compiler'
import { normalizePath } from './ids.js'

/**
 * Stands for code that the bundler puts in an import's place, and that cannot be read: an empty module, a global, a
 * stub. An import that leads nowhere would not do, since `pino` then still counts as the library.
 */
export const swapped: Module = { id: '\0logshake:swapped', path: '', package: undefined, isDependency: true }

/** For an external import: `undefined` if `pino` still loads pino, `swapped.id` if it became, say, `./stub.js`. */
export function externalAnswer(specifier: string, external: string): string | undefined {
  const loadsTheSame =
    external === specifier ||
    external === `node:${specifier}` ||
    normalizePath(external).includes(`/node_modules/${specifier}/`)
  return loadsTheSame ? undefined : swapped.id
}
