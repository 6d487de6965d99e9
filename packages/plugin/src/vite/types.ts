import type { Plugin as RollupPlugin } from 'rollup'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Stage } from '../rollup/passes.js'

/** Vite leaves these out of its types. A worker's config names the config and the workers that led to it. */
export type ConfigWithWorkers = ResolvedConfig & { mainConfig?: ResolvedConfig | null; bundleChain?: string[] }

/** Vite's types follow Rolldown from version 8 on, and Rollup before. */
export type StagePlugins = Record<Stage, Plugin | RollupPlugin | RollupPlugin[]>

/** An environment whose plugins are not chosen yet. */
export type PartialEnvironment = Parameters<NonNullable<Plugin['applyToEnvironment']>>[0]
