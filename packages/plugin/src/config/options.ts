import type { Adoptable, LevelName, Toggle } from '@logshake/compiler'

/** What becomes of the calls at each level, label and verbosity. */
export interface Toggles {
  /** Less severe levels are `false`. Default: `'info'` in production, nothing removed in other modes. */
  stripBelow?: LevelName | undefined
  /** A toggle per level. Wins over `stripBelow`. */
  levels?: { [Level in LevelName]?: Toggle | undefined } | undefined
  /** A toggle per label; `'*'` stands for the others. A call with several is `true` if any is, `false` if all are. */
  labels?: Record<string, Toggle | undefined> | undefined
  /** `say` calls above this verbosity are `false`. */
  maxVerbosity?: number | undefined
}

/** Toggles for some loggers, files or environments. With several, a call must match each. */
export interface Override extends Toggles {
  /** Logger names, with `*` wildcards. They match a logger's children too. */
  loggers?: string | readonly string[] | undefined
  /** Globs, from the project root. */
  files?: FilePatterns | undefined
  /** `'client'`, `'server'`, or the name of a Vite environment or a webpack compiler. */
  environments?: 'client' | 'server' | (string & {}) | readonly string[] | undefined
  /** Patterns that hold only there. They win over those outside the override. */
  calls?: ModeConfig['calls']
}

/** Globs or regular expressions, matched against a file's path from the project root. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

/** The keys that one mode can set. */
export interface ModeConfig extends Toggles {
  /** Toggles for matching logger names, files or environments. Later ones win. */
  overrides?: readonly Override[] | undefined
  /** Other loggers whose calls the toggles apply to. `'auto'` is every library but `console`, and the project's own loggers. */
  adopt?: 'auto' | readonly (Adoptable | 'auto')[] | undefined
  /** From callee text, with `*` wildcards, to a level, a label or `false`: for injected and home-made loggers. */
  calls?: Record<string, LevelName | (string & {}) | false | undefined> | undefined
  /** Counts every call in an eager argument as an effect, known pure built-ins aside. */
  keepCalls?: boolean | undefined
  /** Puts `site` on records. Default: off in production, on elsewhere. */
  sites?: boolean | undefined
  /** Fails the build if a call that the config removes could survive. */
  strict?: boolean | undefined
  /** `true` (the default) prints one summary line. A path also writes every site to that file. */
  report?: boolean | `${string}.json` | `${string}.html` | (string & {}) | undefined
  /** The files to process. Default: every script, dependencies included. */
  include?: FilePatterns | undefined
  /** The files to leave as they are. Wins over `include`. */
  exclude?: FilePatterns | undefined
}

/** What `logshake.config.ts` exports. */
export interface Config extends ModeConfig {
  /** Keys for one mode, merged over the rest. */
  modes?: Record<string, ModeConfig | undefined> | undefined
}

/** What the plugin takes: the config's keys, which win over the file, and two more. */
export interface Options extends Config {
  /** Default: the bundler's mode, else `NODE_ENV`, else `'production'`. */
  mode?: string | undefined
  /** The config file's path from the project root, or `false` for none. Default: the nearest `logshake.config.*`. */
  config?: string | false | undefined
}
