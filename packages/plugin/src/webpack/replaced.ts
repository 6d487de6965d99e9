// Plugins that act on an import outside the resolver, often to swap a logger for a stub.
import { createHash } from 'node:crypto'
import type { Compiler } from 'webpack'

interface IgnoreOptions {
  resourceRegExp?: RegExp
  contextRegExp?: RegExp
  checkResource?(specifier: string, folder: string): boolean
}

/** webpack's plugins keep their arguments in fields, Rspack's mostly in `_args`. */
interface BuiltInPlugin {
  resourceRegExp?: RegExp
  options?: IgnoreOptions
  externals?: unknown
  _args?: unknown[]
}

function pluginsNamed(compiler: Compiler | undefined, name: string): BuiltInPlugin[] {
  return (compiler?.options?.plugins ?? []).filter(plugin => plugin?.constructor?.name === name) as BuiltInPlugin[]
}

const matches = (text: string, pattern: RegExp | undefined): boolean => !!pattern && text.search(pattern) >= 0

export function isReplaced(compiler: Compiler | undefined, names: string[]): boolean {
  return pluginsNamed(compiler, 'NormalModuleReplacementPlugin').some(({ resourceRegExp, _args }) =>
    names.some(name => matches(name, resourceRegExp ?? (_args?.[0] as RegExp | undefined))),
  )
}

/** Such an import throws, which a program may catch to do without the logger. */
export function isIgnored(compiler: Compiler | undefined, specifier: string, folder: string): boolean {
  return pluginsNamed(compiler, 'IgnorePlugin').some(({ options, _args }) => {
    const { resourceRegExp, contextRegExp, checkResource } = options ?? (_args?.[0] as IgnoreOptions | undefined) ?? {}
    if (checkResource?.(specifier, folder)) return true
    return matches(specifier, resourceRegExp) && (!contextRegExp || matches(folder, contextRegExp))
  })
}

/** Those of the option, and those of each `ExternalsPlugin`. */
export function externalsOf(compiler: Compiler | undefined): unknown[] {
  const ofPlugins = pluginsNamed(compiler, 'ExternalsPlugin').map(({ externals, _args }) => externals ?? _args?.[1])
  return [...ofPlugins, compiler?.options?.externals].filter(Boolean)
}

/** For a persistent cache, which keeps an importer although its import has become external. */
export function hashExternals(compiler: Compiler): string {
  const text = JSON.stringify(externalsOf(compiler), (_, value: unknown) =>
    value instanceof RegExp || typeof value === 'function' ? String(value) : value,
  )
  return createHash('sha1').update(text).digest('hex')
}
