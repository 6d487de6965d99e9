import { deserialize } from 'node:v8'
import type { Findings, ImportKind } from '@logshake/compiler'
import type { Options } from '../config/options.js'
import { openProject, type Project } from '../core/project.js'

/** What Metro's main process tells its workers. It travels as JSON. */
export interface Setup {
  root: string
  /** Serialized, since options may hold regular expressions. */
  options: string
  /** The path of the project's own transformer. */
  upstream: string
  sourceExts: string[]
  mainFields: string[]
  conditions: string[]
  conditionsByPlatform: Record<string, string[]>
  readsExports: boolean
}

/** What one bundle is made for. */
export interface Target {
  dev: boolean
  /** `ios`, `android` or `web`. */
  platform: string | undefined
  /** Expo's API routes and server rendering. */
  isServer: boolean
}

export type Resolution = [specifier: string, importer: string, kind: ImportKind, target: string | null]

/** What a file's verdicts rest on besides its own text. Paths are from the root, so a cache can move to another machine. */
export interface Inputs {
  texts: [file: string, hash: string][]
  resolutions: Resolution[]
}

/** What we add to a module's output, and so to Metro's cache and its graph. */
export interface Note {
  target: Target
  fingerprint: string
  inputs: Inputs
  findings: Findings | undefined
}

export interface ModuleOutput {
  data: { code?: string; map?: unknown; logshake?: Note }
}

/** Metro has no mode, and its `dev` differs from bundle to bundle. */
export const openFor = ({ root, options }: Setup, dev: boolean): Promise<Project> =>
  openProject(deserialize(Buffer.from(options, 'base64')) as Options, {
    root,
    mode: dev ? 'development' : 'production',
  })
