import { dirname } from 'node:path'
import type { ImportKind } from '@logshake/compiler'
import { externalAnswer, swapped } from '../core/swapped.js'
import { stampOf } from '../watch/stamp.js'
import type { Disabled } from './disabled.js'
import type { Neighbours } from './neighbours.js'
import type { Build, ResolveOptions, Target } from './types.js'

export const textOf = (contents: string | Uint8Array): string =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents)

export function idOf({ path, namespace, suffix = '' }: Target): string {
  return (namespace === 'file' ? path : `${namespace}:${path}`) + suffix
}

interface Question {
  specifier: string
  options: ResolveOptions
  answer: Promise<string | undefined>
}

/** Answers the compiler's questions through the bundler, and tells before a rebuild which answers no longer hold. */
export class Resolver {
  readonly #resolve: Build['resolve']
  readonly #neighbours: Neighbours
  readonly #disabled: Disabled
  readonly #questions = new Map<string, Question>()
  readonly #targets = new Map<string, Target>()
  readonly #folders = new Map<string, string>()
  /** Of the modules that imports lead to. A virtual one has none. */
  readonly #stamps = new Map<string, string | undefined>()

  constructor(resolve: Build['resolve'], neighbours: Neighbours, disabled: Disabled) {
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
    // For each question esbuild reads the folders anew, so the files of one folder share their answers.
    const key = JSON.stringify([specifier, kind, resolveDir, this.#neighbours.mayTake(specifier) && importer])
    let question = this.#questions.get(key)
    if (!question) {
      const importKind = kind === 'require' ? 'require-call' : 'import-statement'
      const options = { kind: importKind, importer: path, namespace, resolveDir }
      this.#questions.set(key, (question = { specifier, options, answer: this.#ask(specifier, options) }))
    }
    return question.answer
  }

  async read(id: string): Promise<string | undefined> {
    const target = this.#targets.get(id)
    const loaded = target && (await this.#neighbours.load({ with: {}, ...target }))
    if (loaded?.contents === undefined || !/^(?:[jt]sx?|default)$/.test(loaded.loader ?? 'js')) return undefined
    this.note(target!, loaded.resolveDir)
    return textOf(loaded.contents)
  }

  /** The modules whose text may have changed since the last call, or `'all'` if an import now leads elsewhere. */
  async findChanges(): Promise<string[] | 'all'> {
    const edited = [...this.#stamps].filter(([id, stamp]) => stamp === undefined || stamp !== this.#stampOf(id))
    for (const [id] of edited) this.#stamps.set(id, this.#stampOf(id))
    const moves = await Promise.all(
      Array.from(this.#questions.values(), async question => {
        const before = question.answer
        question.answer = this.#ask(question.specifier, question.options)
        return (await before) !== (await question.answer)
      }),
    )
    return moves.includes(true) ? 'all' : edited.map(([id]) => id)
  }

  async #ask(specifier: string, options: ResolveOptions): Promise<string | undefined> {
    const found = await this.#resolve(specifier, options).catch(() => undefined)
    if (!found?.path || found.errors?.length) return undefined
    if (found.external) return externalAnswer(specifier, found.path)
    if (this.#disabled.has(found)) return swapped.id
    const { path, suffix, pluginData } = found
    const id = this.note({ path, namespace: found.namespace || 'file', suffix, pluginData }, undefined)
    if (!this.#stamps.has(id)) this.#stamps.set(id, this.#stampOf(id))
    return id
  }

  #stampOf(id: string): string | undefined {
    const { path, namespace } = this.#targets.get(id)!
    return namespace === 'file' ? stampOf(path) : undefined
  }
}
