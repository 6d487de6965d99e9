import { languageOf } from '../../1-parse/language.js'
import { loadPartParser, maxFileSize, type Refusal } from '../../1-parse/parse.js'
import { piecesOf } from '../../1-parse/pieces.js'
import type { Language, Module } from '../../host.js'
import { type File, fileOf, openFile, type Reading } from '../file.js'
import type { Exports } from '../terms/term.js'
import { Abridged } from './abridged.js'
import { stored } from './answers.js'

/** How much source may keep its tree until it is compiled. A tree takes some thirty times the memory of its source. */
const maxWaitingLength = 2_000_000

interface Opened<Result> {
  code: string
  language: Language
  result: Promise<Result>
}

/** Parses a module once, whether its exports are asked for before it is compiled or after. */
export class Files {
  /** Says no to a module that is known to need no compiling, whose tree would wait in vain. */
  mayBeCompiled: (id: string) => boolean = () => true
  /** Whether a long module is parsed in parts, until `readWhole`. */
  abridges = false
  readonly #reading: Reading
  readonly #abridged = new Map<string, Abridged>()
  readonly #neededWhole = new Set<string>()
  readonly #waiting = new Map<string, Opened<File | Refusal>>()
  readonly #compiled = new Map<string, Opened<Exports | undefined>>()
  #waitingLength = 0

  constructor(reading: Reading) {
    this.#reading = reading
  }

  forCompiling(module: Module, code: string, language: Language): Promise<File | Refusal> {
    const result =
      reuse(this.#waiting.get(module.id), code, language) ?? openFile(module, code, language, this.#reading)
    this.#release(module.id)
    this.#compiled.set(module.id, { code, language, result: stored(result.then(exportsOf)) })
    return result
  }

  /** For a module that gives no logger. Should a constant of it be needed after all, it is parsed again. */
  withoutExports(module: Module, code: string, language: Language): Promise<File | Refusal> {
    if (this.#waiting.has(module.id)) return this.forCompiling(module, code, language)
    return openFile(module, code, language, { ...this.#reading, skipsExports: true })
  }

  async exportsOf(module: Module, code: string): Promise<Exports | undefined> {
    const language = languageOf(module.path)
    const abridged = await this.#abridge(module, code, language)
    if (abridged && !this.#neededWhole.has(module.id)) {
      this.#abridged.set(module.id, abridged)
      return abridged.exports
    }
    const compiled = reuse(this.#compiled.get(module.id), code, language)
    if (compiled) return compiled
    const result = openFile(module, code, language, this.#reading)
    this.#release(module.id)
    // A large one would push out many that are about to be used.
    const fits = code.length < maxWaitingLength / 4 || this.#waitingLength + code.length <= maxWaitingLength
    if (!fits || !this.mayBeCompiled(module.id)) return result.then(exportsOf)
    this.#waiting.set(module.id, { code, language, result })
    this.#waitingLength += code.length
    for (const id of this.#waiting.keys()) {
      if (this.#waitingLength <= maxWaitingLength || id === module.id) break
      this.#release(id)
    }
    return result.then(exportsOf)
  }

  abridged(id: string): Abridged | undefined {
    return this.#abridged.get(id)
  }

  /** Gives `true` if the module's exports have to be asked for again. */
  readWhole(id: string): boolean {
    this.#neededWhole.add(id)
    return this.#abridged.delete(id)
  }

  forget(id: string): void {
    this.#release(id)
    this.#compiled.delete(id)
    this.#abridged.delete(id)
  }

  async #abridge(module: Module, code: string, language: Language): Promise<Abridged | undefined> {
    const reading = this.#reading
    if (!this.abridges || this.#neededWhole.has(module.id) || language === 'component') return undefined
    const pieces =
      reading.parser === 'oxc' && code.length <= maxFileSize && !reading.followsAutoImports && piecesOf(code)
    const parse = pieces && (await loadPartParser(language))
    if (!parse) return undefined
    const abridged = new Abridged(code, pieces, (part, outer) => {
      const parsed = parse(part)
      return parsed && fileOf(module, part, parsed, reading, outer)
    })
    return abridged.grow() === 'needs-whole' ? undefined : abridged
  }

  #release(id: string): void {
    this.#waitingLength -= this.#waiting.get(id)?.code.length ?? 0
    this.#waiting.delete(id)
  }
}

const exportsOf = (file: File | Refusal): Exports | undefined => ('refused' in file ? undefined : file.terms.exports)

function reuse<Result>(
  opened: Opened<Result> | undefined,
  code: string,
  language: Language,
): Promise<Result> | undefined {
  return opened?.code === code && opened.language === language ? opened.result : undefined
}
