import { createHash } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import { types } from 'node:util'
import type { CompilerSettings, OverrideSettings } from '@logshake/compiler'
import manifest from '../../package.json' with { type: 'json' }
import { diagnose, LogshakeError, type Place } from '../diagnostics.js'
import type { Check, Problem } from './checks.js'
import { findConfig } from './find.js'
import { type Bases, createMatcher } from './globs.js'
import { fold, type KeyPath } from './keys.js'
import { type Layer, layersOf, locateMerged, merge } from './merge.js'
import type { Config, ModeConfig, Options, Override } from './options.js'
import { pathFrom } from './paths.js'
import { readConfig } from './read.js'
import { checkConfig, checkOptions } from './schema.js'
import { misspeltCalls, misspeltEnvironments, misspeltModes } from './slips.js'

/** The config of one build. */
export interface LoadedConfig {
  settings: CompilerSettings
  mode: string
  /** Whether to process a module, given its `path`. */
  includes(path: string): boolean
  /** Whether `exclude` lists a path. `include` is about sources, so it says nothing of a built file. */
  excludes(path: string): boolean
  report: boolean | string
  /** The config file and the local files that it imports, to watch. */
  files: string[]
  /** Changes when the resolved config or logshake's version does. */
  fingerprint: string
  /** Where a key of the resolved config was written. */
  locate(path: KeyPath): Promise<Place>
}

export const logshakeVersion: string = manifest.version

const inOptions: Layer['locate'] = async () => ({ file: 'logshake options' })

async function stopFor(problems: Problem[], locate: Layer['locate']): Promise<void> {
  if (problems.length === 0) return
  const located = problems.map(async ({ code, path, message, fix }) => diagnose(code, await locate(path), message, fix))
  throw new LogshakeError(await Promise.all(located))
}

async function checked(check: Check, value: unknown, locate: Layer['locate']): Promise<Options> {
  const problems: Problem[] = []
  const clean = check(value, [], problems)
  await stopFor(problems, locate)
  return clean as Options
}

async function checkedLayers(config: Config, locate: Layer['locate'], mode: string): Promise<Layer[]> {
  await stopFor(misspeltModes(config, mode), locate)
  return layersOf(config, locate, mode)
}

async function toOverride({ files, ...rest }: Override, bases: Bases): Promise<OverrideSettings> {
  return { ...(rest as OverrideSettings), ...(files && { files: await createMatcher(files, bases) }) }
}

async function toSettings(config: ModeConfig, mode: string, bases: Bases): Promise<CompilerSettings> {
  const isProduction = fold(mode) === 'production'
  return {
    stripBelow: config.stripBelow ?? (isProduction ? 'info' : undefined),
    levels: config.levels as CompilerSettings['levels'],
    labels: config.labels as CompilerSettings['labels'],
    maxVerbosity: config.maxVerbosity,
    overrides: await Promise.all((config.overrides ?? []).map(override => toOverride(override, bases))),
    adopt: [...new Set([config.adopt ?? []].flat())],
    calls: config.calls as CompilerSettings['calls'],
    keepCalls: config.keepCalls ?? false,
    sites: config.sites ?? !isProduction,
    strict: config.strict ?? false,
    findEscapes: typeof config.report === 'string',
  }
}

function fingerprintOf(...parts: unknown[]): string {
  const text = JSON.stringify(parts, (_, value: unknown) => (types.isRegExp(value) ? [String(value)] : value))
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

/** Finds, reads, checks and merges the config. `mode` is the bundler's. Throws a `LogshakeError`. */
export async function loadConfig(
  options: Options | undefined,
  project: { root: string; mode?: string | undefined },
): Promise<LoadedConfig> {
  const root = resolve(project.root)
  const { mode: modeOption, config: fileOption, ...keys } = await checked(checkOptions, options ?? {}, inOptions)
  const mode = modeOption ?? (project.mode || process.env.NODE_ENV?.trim() || 'production')

  const file = findConfig(fileOption, root)
  const written = file === undefined ? undefined : await readConfig(file, root)
  const layers = await checkedLayers(keys, inOptions, mode)
  if (written) {
    const saved = await checked(checkConfig, written.value, written.locate)
    layers.unshift(...(await checkedLayers(saved, written.locate, mode)))
  }
  const config = merge(layers)
  const locate: Layer['locate'] = path => locateMerged(layers, path)
  await stopFor([...misspeltCalls(config), ...misspeltEnvironments(config)], locate)

  const bases = { root, configFolder: file === undefined ? root : dirname(file) }
  const included = config.include && (await createMatcher(config.include, bases))
  const excluded = config.exclude && (await createMatcher(config.exclude, bases))
  return {
    settings: await toSettings(config, mode, bases),
    mode,
    includes: path => (!included || included(path)) && !(excluded && excluded(path)),
    excludes: path => !!excluded && excluded(path),
    report: config.report ?? true,
    files: written?.files ?? [],
    fingerprint: fingerprintOf(logshakeVersion, mode, config, pathFrom(root, bases.configFolder)),
    locate,
  }
}
