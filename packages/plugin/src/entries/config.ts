import type { Config } from '../config/options.js'

export type { LevelName, Toggle } from '@logshake/compiler'
export type { Config, Options, Override } from '../config/options.js'

/** Gives a `logshake.config.ts` its types. Returns the config as it is. */
export const defineConfig = (config: Config): Config => config
