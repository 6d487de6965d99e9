import type { Library } from './library.js'
import * as tables from './tables/index.js'

export type Adoptable = (typeof tables)[keyof typeof tables]['name']

export const adoptableLibraries: readonly Library<Adoptable>[] = Object.values(tables)

/** The values of the config's `adopt`. */
export const adoptable: readonly Adoptable[] = adoptableLibraries.map(({ name }) => name).toSorted()

/** `pino/browser` gives `pino`, and `@scope/name/file` gives `@scope/name`. */
export const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)![0]

/** From a package to its value of `adopt`, as from `@knev/bitlogr` to `bitlogr`. A global such as `console` has none. */
export const adoptableByPackage: Readonly<Record<string, Adoptable>> = Object.fromEntries(
  adoptableLibraries
    .filter(({ globals }) => !globals)
    .flatMap(({ name, modules = {} }) => Object.keys(modules).map(specifier => [packageOf(specifier), name])),
)
