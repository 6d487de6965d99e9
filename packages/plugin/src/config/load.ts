import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Settings } from '../../../compiler/dist/index.js'
import type { Config, FilePatterns, ModeConfig, Options } from './options.js'

/** The config of one build. */
export interface LoadedConfig {
  settings: Settings
  mode: string
  /** Whether to process a module, given its `path`. */
  includes(path: string): boolean
  report: boolean | string
  /** The config file and the local files that it imports, to watch. */
  files: string[]
  /** Changes when the resolved config or logshake's version does. */
  fingerprint: string
}

function matcher(patterns: FilePatterns): (path: string) => boolean {
  const tests = [patterns].flat().map(one => (typeof one === 'string' ? picomatch.makeRe(one, { dot: true }) : one))
  return path => tests.some(test => test.test(path))
}

async function readConfig(file: string): Promise<Config> {
  const source = readFileSync(file, 'utf8')
  if (file.endsWith('.json')) return JSON.parse(source) as Config
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, { moduleCache: false })
  const exported = jiti.evalModule(source, { filename: file, forceTranspile: true }) as Config & { default?: Config }
  return exported.default ?? exported
}

/** Finds, reads, checks and merges the config. `mode` is the bundler's. Throws a `LogshakeError`. */
export async function loadConfig(
  options: Options | undefined,
  project: { root: string; mode?: string | undefined },
): Promise<LoadedConfig> {
  const mode = options?.mode ?? project.mode ?? (process.env.NODE_ENV || 'production')
  const endings = options?.config === false ? [] : ['ts', 'mts', 'js', 'mjs', 'cjs', 'json']
  const file = options?.config
    ? resolve(project.root, options.config)
    : endings.map(ending => join(project.root, `logshake.config.${ending}`)).find(existsSync)
  const saved = file ? await readConfig(file) : {}
  const config = [saved, saved.modes?.[mode], options, options?.modes?.[mode]].reduce<ModeConfig>(
    (all, layer) => ({
      ...all,
      ...layer,
      levels: { ...all.levels, ...layer?.levels },
      labels: { ...all.labels, ...layer?.labels },
      calls: { ...all.calls, ...layer?.calls },
    }),
    mode === 'production' ? { stripBelow: 'info', sites: false } : {},
  )
  const { include, exclude, report = true, overrides = [], ...rest } = config
  const included = include === undefined ? () => true : matcher(include)
  const excluded = matcher(exclude ?? [])
  const settings = {
    adopt: [],
    keepCalls: false,
    sites: true,
    strict: false,
    ...rest,
    findEscapes: typeof report === 'string',
    overrides: overrides.map(({ loggers, files, ...toggles }) => ({
      ...toggles,
      loggers: loggers && [loggers].flat(),
      files: files && matcher(files),
    })),
  } as Settings
  const includes = (path: string): boolean => included(path) && !excluded(path)
  return { settings, mode, includes, report, files: file ? [file] : [], fingerprint: JSON.stringify(config) }
}
