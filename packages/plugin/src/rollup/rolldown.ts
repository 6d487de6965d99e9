// The hooks are written against Rollup's types. This is what Rolldown adds.
import type * as Rolldown from 'rolldown'
import type * as Rollup from 'rollup'

export const isRolldown = ({ meta }: { meta: object }): boolean =>
  !!(meta as Rolldown.PluginContextMeta).rolldownVersion

/** `output` is there if the options come from a config file. */
export type InputOptions = Rollup.RollupOptions &
  Pick<Rolldown.InputOptions, 'cwd' | 'platform' | 'resolve' | 'experimental'>

/** A rebuild then hands over only the modules that have changed, and cannot be asked for any other. */
export const isIncremental = ({ experimental }: Pick<InputOptions, 'experimental'>): boolean =>
  !!experimental?.incrementalBuild || !!experimental?.devMode

export type ResolveOptions = NonNullable<Parameters<Rollup.PluginContext['resolve']>[2]> &
  Pick<Rolldown.PluginContextResolveOptions, 'kind'>

/** The third argument of `transform`. Its `moduleType` says how Rolldown will read the module. */
export const moduleTypeOf = (options: object | undefined): Rolldown.ModuleType | undefined =>
  (options as { moduleType?: Rolldown.ModuleType } | undefined)?.moduleType
