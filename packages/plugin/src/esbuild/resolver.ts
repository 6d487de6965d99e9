import { dirname } from 'node:path'
import type { ImportKind } from '@logshake/compiler'
import type { ResolveOptions, ResolveResult } from 'esbuild'
import { externalAnswer, swapped } from '../core/swapped.js'
import type { Disabled } from './disabled.js'
import type { Neighbours } from './neighbours.js'
import type { Target } from './types.js'

/** esbuild's `resolve`, or a faster one that gives only the path. */
export type BundlerResolve = (
  specifier: string,
  options: ResolveOptions & { resolveDir: string },
) => Promise<Partial<ResolveResult>>

export const textOf = (contents: string | Uint8Array): string =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents)

export function idOf({ path, namespace, suffix = '' }: Target): string {
  return (namespace === 'file' ? path : `${namespace}:${path}`) + suffix
}

/** Resolves imports for the compiler through the bundler, and reads the modules that other plugins make. */
export class EsbuildResolver {
  readonly #resolve: BundlerResolve
  readonly #neighbours: Neighbours
  readonly #disabled: Disabled
  readonly #answers = new Map<string, Promise<string | undefined>>()
  readonly #targets = new Map<string, Target>()
  readonly #folders = new Map<string, string>()

  constructor(resolve: BundlerResolve, neighbours: Neighbours, disabled: Disabled) {
    this.#resolve = resolve
    this.#neighbours = neighbours
    this.#disabled = disabled
  }

  /** Gives the id of a module that is being loaded. */
  note(target: Target, resolveDir: string | undefined): string {
    const id = idOf(target)
    this.#targets.set(id, target)
    if (resolveDir) this.#folders.set(id, resolveDir)
    return id
  }

  resolve(specifier: string, importer: string, kind: ImportKind): Promise<string | undefined> {
    const { path, namespace } = this.#targets.get(importer) ?? { path: importer, namespace: 'file' }
    const resolveDir = this.#folders.get(importer) ?? (namespace === 'file' ? dirname(path) : '')
    // For each call of `resolve` esbuild reads the folders anew, so the files of one folder share their answers.
    const key = JSON.stringify([specifier, kind, resolveDir, this.#neighbours.mayTake(specifier) && importer])
    let answer = this.#answers.get(key)
    if (!answer) {
      const importKind = kind === 'require' ? 'require-call' : 'import-statement'
      answer = this.#ask(specifier, { kind: importKind, importer: path, namespace, resolveDir })
      this.#answers.set(key, answer)
    }
    return answer
  }

  async read(id: string): Promise<string | undefined> {
    const target = this.#targets.get(id)
    const loaded = target && (await this.#neighbours.load({ with: {}, suffix: '', pluginData: undefined, ...target }))
    if (loaded?.contents === undefined || !/^(?:[jt]sx?|default)$/.test(loaded.loader ?? 'js')) return undefined
    this.note(target!, loaded.resolveDir)
    return textOf(loaded.contents)
  }

  /** Before a rebuild, when imports may lead elsewhere. */
  forgetAnswers(): void {
    this.#answers.clear()
  }

  async #ask(specifier: string, options: Parameters<BundlerResolve>[1]): Promise<string | undefined> {
    const found = await this.#resolve(specifier, options).catch(() => undefined)
    if (!found?.path || found.errors?.length) return undefined
    if (found.external) return externalAnswer(specifier, found.path)
    const { path, suffix = '', pluginData } = found
    const target = { path, namespace: found.namespace || 'file', suffix, pluginData }
    return this.#disabled.has(target) ? swapped.id : this.note(target, undefined)
  }
}
