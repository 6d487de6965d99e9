// Checks the result of a build, not its intention: for `logshake verify` and for `strict`.
import { type CompilerSettings, type Diagnostic, removedConsoleMethods, type ScannedCall } from '@logshake/compiler'
import { diagnose, formatPlace } from '../diagnostics.js'
import { type Program, ProgramUses, type RemovedCall, removedCallsIn } from './program.js'
import type { Sighting } from './put-back.js'
import { callsIn, type ShippedCall } from './scripts.js'
import { isTelling, mainTextOf } from './texts.js'

export interface OutputFile {
  /** From the project's root. */
  path: string
  text: string
  /** The bundler made it of modules that logshake saw, so the verdicts on its `console` calls are known. */
  isChunk?: boolean
}

const removeFix =
  'Have logshake compile the code that this file is made from: npx logshake init says how. Or put // logshake-keep above the call.'

const quote = (text: string): string => text.replace(/\s+/g, ' ').replace(/(?<=^.{80}).+/u, '…')

class RemovedIndex {
  readonly #byMethod = new Map<string | undefined, Map<string, RemovedCall>>()

  constructor(calls: RemovedCall[]) {
    for (const call of calls) {
      const { method } = call.message
      const text = mainTextOf(call.message)
      if (method && text) this.#add(method, text, call)
      // A bundler turns `logs.debug(…)` into a plain call if `logs` is a namespace.
      if (isTelling(text)) this.#add(undefined, text, call)
    }
  }

  /** A minifier joins texts, so a shipped one may be longer than the removed one. */
  *matches({
    method,
    texts,
    isValueUsed,
  }: ScannedCall): Generator<{ call: RemovedCall; removed: string; shipped: string }> {
    if (!method && isValueUsed) return
    for (const [removed, call] of this.#byMethod.get(method) ?? []) {
      const shipped = texts.find(text => (removed.length < 4 ? text === removed : text.includes(removed)))
      if (shipped !== undefined) yield { call, removed, shipped }
    }
  }

  #add(method: string | undefined, text: string, call: RemovedCall): void {
    const calls = this.#byMethod.get(method) ?? new Map<string, RemovedCall>()
    this.#byMethod.set(method, calls.set(text, call))
  }
}

/** The logs that the config removes and that are in these scripts and pages all the same. */
export async function checkOutput(
  settings: CompilerSettings,
  program: Program,
  files: Iterable<OutputFile>,
  onSighting?: (sighting: Sighting) => void,
): Promise<Diagnostic[]> {
  const removedCalls = removedCallsIn(program.findings)
  const index = new RemovedIndex(removedCalls)
  const uses = new ProgramUses(program)

  async function problemOf(
    path: string,
    shippedCall: ShippedCall,
    consoleMethods: Set<string>,
  ): Promise<string | undefined> {
    const { method, isConsole, text } = shippedCall
    // The longest first, since `step 12` also holds `step 1`.
    const matches = [...index.matches(shippedCall)].sort((a, b) => b.removed.length - a.removed.length)
    for (const { call, removed, shipped } of matches) {
      if (await uses.hasText(removed, shipped, method)) continue
      onSighting?.({ path, method, text: removed })
      return `The removed call at ${formatPlace(call)} still ships: ${quote(call.text)}`
    }
    if (isConsole && consoleMethods.has(method!) && !(await uses.hasConsoleCall(shippedCall))) {
      return `A call at a removed level ships: ${quote(text)}`
    }
    return undefined
  }

  const diagnostics: Diagnostic[] = []
  for (const { path, text, isChunk } of files) {
    const consoleMethods = removedConsoleMethods(settings, path)
    if (removedCalls.length === 0 && consoleMethods.size === 0) continue
    const { calls, failures } = await callsIn(path, text)
    for (const failure of failures) {
      const fix = 'Correct the script, or list it under exclude.'
      diagnostics.push(diagnose('output-unchecked', { file: path }, `This script cannot be checked: ${failure}`, fix))
    }
    for (const call of calls) {
      const applies = isChunk && !call.isEmbedded ? new Set<string>() : consoleMethods
      const problem = call.isKept ? undefined : await problemOf(path, call, applies)
      if (problem) diagnostics.push(diagnose('call-ships', { file: path, ...call }, problem, removeFix))
    }
  }
  return diagnostics
}
