// The code is written against webpack's types. This is what Rspack and Turbopack add or lack.
import type { Findings } from '@logshake/compiler'
import type * as Rspack from '@rspack/core'
import type * as Webpack from 'webpack'

export type AnyCompiler = Webpack.Compiler & Partial<Pick<Rspack.Compiler, 'rspack'>>

/** Turbopack has no `_compiler`, `_compilation` or `_module`, and thread-loader only copies of a few fields. */
export type LoaderContext = Webpack.LoaderContext<object> & { _compiler?: AnyCompiler }

/** What resolving takes from a loader's context. */
export type Asker = Pick<LoaderContext, 'context' | 'rootContext' | 'fs' | 'getResolve' | '_compiler'> & {
  _compilation?: Pick<Webpack.Compilation, 'resolverFactory'> | undefined
  _module?: Pick<Webpack.NormalModule, 'layer' | 'resolveOptions'> | undefined
}

/** What we keep in a module's `buildInfo`, which goes into the persistent cache with it. */
export interface OwnBuildInfo {
  logshake?: Findings
  valueDependencies?: Map<string, string>
}

export type NativeResolver = ReturnType<Webpack.Compilation['resolverFactory']['get']>
