import { type Findings, type Message, type Scan, scanScript, type SiteFinding } from '@logshake/compiler'
import { readOriginal } from '../compiled/transform.js'
import { languageOf } from '../core/ids.js'

export interface ProgramFile {
  id: string
  /** Default: the file's text. */
  code?: string
  /** Absent if the compiler left it alone. Made when asked for. */
  findings(): Findings | undefined | Promise<Findings | undefined>
}

/** What a build was made from. */
export interface Program {
  findings: Findings[]
  /** Called only when the output holds something that has to be explained. */
  files(): ProgramFile[]
}

export type RemovedCall = SiteFinding & { file: string; message: Message }

export function removedCallsIn(findings: Findings[]): RemovedCall[] {
  return findings.flatMap(({ file, sites }) =>
    sites.flatMap(site => (site.verdict === 'removed' && site.message ? { ...site, file, message: site.message } : [])),
  )
}

/** What is in a file besides its removed calls. */
type Remainder = Pick<Scan, 'calls' | 'texts'> & { isDependency: boolean }

/** `[a, a, b]` without `[a]` is `[a, b]`. */
function without<Item, Other>(items: Item[], others: Other[], keyOf: (item: Item | Other) => string): Item[] {
  const counts = new Map<string, number>()
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return items.filter(item => {
    const count = counts.get(keyOf(item)) ?? 0
    counts.set(keyOf(item), count - 1)
    return count <= 0
  })
}

interface ReadFile {
  file: ProgramFile
  code: string
  scan?: Scan | string
  whole?: Remainder
  remainder?: Remainder
}

async function remainderOf(read: ReadFile, findings: Findings | undefined): Promise<Remainder> {
  const { file, code } = read
  const language = languageOf(file.id)
  const scan = (read.scan ??= language ? await scanScript(code, language) : 'no script')
  const removed = removedCallsIn(findings ? [findings] : []).map(({ message }) => message)
  const isDependency = /[\\/]node_modules[\\/]/.test(file.id)
  const calls = typeof scan === 'string' ? [] : without(scan.calls, removed, one => `${one.method} ${one.texts}`)
  const removedTexts = removed.flatMap(({ texts }) => texts)
  if (typeof scan !== 'string' && language !== 'component') {
    return { isDependency, calls, texts: without(scan.texts, removedTexts, text => text) }
  }
  // Markup has texts that no parser here sees, so all that stands between quotes and tags counts as one.
  const rest = removedTexts.reduce((text, gone) => text.replace(gone, ''), code)
  return { isDependency, calls, texts: rest.split(/["'`<>{}]/).map(text => text.trim()) }
}

/** Answers whether the program has a reason of its own to ship something. Parses only the files that mention it. */
export class ProgramUses {
  readonly #program: Program
  #files: ReadFile[] | undefined

  constructor(program: Program) {
    this.#program = program
  }

  /** Whether the `shipped` text, which holds the `removed` one, can come from code that stays. */
  hasText(removed: string, shipped: string, method: string | undefined): Promise<boolean> {
    const explains = (text: string): boolean => text.includes(removed) && shipped.includes(text)
    // Dependencies hold nearly every short text somewhere, so there it takes a call of the same kind.
    return this.#some(removed, ({ isDependency, texts, calls }) =>
      isDependency
        ? calls.some(call => (!method || call.method === method) && call.texts.some(explains))
        : texts.some(explains),
    )
  }

  /** Whether a call of the console that stays can have become the shipped one. */
  async hasConsoleCall({ method, texts }: Message): Promise<boolean> {
    const hasCall = (test: (kept: string[]) => boolean): Promise<boolean> =>
      this.#some('console', ({ calls }) => calls.some(call => call.method === method && test(call.texts)))
    const isShipped = (kept: string): boolean => texts.some(text => text.includes(kept))
    if (await hasCall(kept => kept.some(isShipped))) return true
    if (!(await hasCall(kept => kept.length === 0))) return false
    // A minifier can put a constant into `console.log(prefix)`.
    for (const text of texts) {
      if (!(await this.#some(text, remainder => remainder.texts.includes(text)))) return false
    }
    return true
  }

  async #some(mention: string, test: (remainder: Remainder) => boolean): Promise<boolean> {
    // The longest word, since other characters may be written as escapes.
    const word = (mention.match(/[a-z\d]+/gi) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '')
    this.#files ??= this.#program.files().map(file => ({ file, code: file.code ?? readOriginal(file.id) ?? '' }))
    for (const entry of this.#files) {
      if (!entry.code.includes(word)) continue
      // Compiling a file costs many times more than scanning it, and can only take uses away.
      if (!test((entry.whole ??= await remainderOf(entry, undefined)))) continue
      if (test((entry.remainder ??= await remainderOf(entry, await entry.file.findings())))) return true
    }
    return false
  }
}
