import type { Options } from '../config/options.js'
import { joinMetro, type MetroConfig } from '../metro/config.js'

export type { Options } from '../config/options.js'

/** Adds logshake to a whole Metro config, in front of its own transformer. The options win over `logshake.config.*`. */
export function withLogshake<Config extends object>(config: Config, options: Options = {}): Config {
  const join = (settled: object): object => joinMetro(settled as MetroConfig, options)
  return (config instanceof Promise ? config.then(join) : join(config)) as Config
}
