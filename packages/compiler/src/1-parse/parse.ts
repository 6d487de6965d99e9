import type { Comment, Program } from 'oxc-parser'
import type { DiagnosticCode } from '../diagnostics.js'
import type { Language } from '../host.js'
import { scriptsOf } from './component.js'
import { findTooDeep } from './nesting.js'

export const maxFileSize: number = 32 * 1024 * 1024

/** Without raw transfer the tree comes as JSON, many times the size of the code. A failed native allocation is fatal. */
const maxSizeInLittleMemory = 4 * 1024 * 1024

export interface Parsed {
  program: Program
  comments: Comment[]
  isTypeScript: boolean
  /** A component's template can read and assign the variables of its scripts. */
  isComponent: boolean
  /** Where a statement can be added after all others. */
  end: number
  /** Where each script of a component starts. */
  scriptStarts: number[]
}

export interface Refusal {
  refused: DiagnosticCode
  offset: number
  detail: string
}

type Syntax = Pick<Parsed, 'program' | 'comments'>
type ScriptLanguage = Exclude<Language, 'component'>

/** `acorn` needs no native binary, but reads neither TypeScript nor JSX. */
export type ParserName = 'oxc' | 'acorn'

let oxc: Promise<typeof import('oxc-parser') | undefined> | undefined
let rawTransferWorks = true
/** Raw transfer is five times as fast as JSON, but loading and warming it up takes as long as JSON takes for this much. */
const leftForJson = { length: 400_000, files: 24 }

/** Too short to load raw transfer for. The files that were expected may all do without a parser. */
const tinyLength = 500
let hasUsedRawTransfer = false

/** Worth saying early: trees from JSON have other shapes, and V8 is slower on code that has seen both kinds. */
export function expectToParse(files: number): void {
  if (files > leftForJson.files) leftForJson.files = 0
}

export async function parse(text: string, language: Language, parser: ParserName): Promise<Parsed | Refusal> {
  if (text.length > maxFileSize) return { refused: 'file-too-large', offset: 0, detail: 'the limit is 32 MB' }
  const script = language === 'component' ? scriptsOf(text) : { code: text, language, end: text.length, starts: [] }
  const syntax = await parseScript(script.code, script.language, parser)
  if ('refused' in syntax) return syntax
  const { program, comments } = syntax
  return {
    program,
    comments,
    isTypeScript: script.language !== 'js',
    isComponent: language === 'component',
    end: script.end,
    scriptStarts: script.starts,
  }
}

/** For the parts of a script, which are asked for where nothing can wait. It gives `undefined` for what it refuses. */
export async function loadPartParser(
  language: ScriptLanguage,
): Promise<((code: string) => Parsed | undefined) | undefined> {
  const native = await loadOxc()
  if (!native) return undefined
  return code => {
    const syntax = estimateTooDeep(code) === undefined ? parseWithOxc(native, code, language, true) : undefined
    if (!syntax || 'refused' in syntax) return undefined
    return { ...syntax, isTypeScript: language !== 'js', isComponent: false, end: code.length, scriptStarts: [] }
  }
}

const loadOxc = (): NonNullable<typeof oxc> => (oxc ??= import('oxc-parser').catch(() => undefined))

async function parseScript(code: string, language: ScriptLanguage, parser: ParserName): Promise<Syntax | Refusal> {
  const native = parser === 'oxc' ? await loadOxc() : undefined
  const tooDeepAt = estimateTooDeep(code)
  if (native && tooDeepAt === undefined) return parseWithOxc(native, code, language)

  // acorn's stack overflows without harm, so it has the last word on the depth of JavaScript.
  const result = language === 'js' ? await parseWithAcorn(code) : undefined
  if (result && !('refused' in result)) return result
  if (tooDeepAt !== undefined) {
    return { refused: 'nesting-too-deep', offset: tooDeepAt, detail: 'the limit is about 1,000 levels' }
  }
  return result ?? { refused: 'parse-failed', offset: 0, detail: 'TypeScript needs the native binary of oxc-parser' }
}

function estimateTooDeep(code: string): number | undefined {
  try {
    return findTooDeep(code)
  } catch {
    // A token with millions of escapes overflows the stack of the regular expression.
    return 0
  }
}

function parseWithOxc(
  native: typeof import('oxc-parser'),
  code: string,
  language: ScriptLanguage,
  isPart = false,
): Syntax | Refusal {
  const attempt = (sourceType: 'module' | 'commonjs'): Syntax | Refusal => {
    const lang = language === 'js' ? 'jsx' : language
    let result: import('oxc-parser').ParseResult | undefined
    // A part is mostly blank space and comments.
    leftForJson.length -= isPart ? code.length / 4 : code.length
    const isNotWorthLoading = !hasUsedRawTransfer && code.length < tinyLength
    const usesJson =
      leftForJson.length > 0 && ((isPart ? leftForJson.files : leftForJson.files--) > 0 || isNotWorthLoading)
    hasUsedRawTransfer ||= !usesJson
    try {
      if (rawTransferWorks && !usesJson) result = native.parseSync('', code, { lang, sourceType, rawTransfer: true })
    } catch (error) {
      // Raw transfer reserves gigabytes of address space, which a limit can forbid. It also recurses in JavaScript.
      rawTransferWorks = error instanceof RangeError && error.message.includes('call stack')
    }
    if (!result && !rawTransferWorks && code.length > maxSizeInLittleMemory)
      return { refused: 'file-too-large', offset: 0, detail: 'the limit is 4 MB where memory is restricted' }
    result ??= native.parseSync('', code, { lang, sourceType })
    const [error] = result.errors
    if (error) return { refused: 'parse-failed', offset: error.labels[0]?.start ?? 0, detail: error.message }
    return { program: result.program, comments: result.comments }
  }
  return asModuleOrScript(attempt)
}

async function parseWithAcorn(code: string): Promise<Syntax | Refusal> {
  const acorn = await import('acorn')
  return asModuleOrScript(sourceType => {
    const comments: import('acorn').Comment[] = []
    try {
      const program = acorn.parse(code, {
        ecmaVersion: 'latest',
        sourceType,
        preserveParens: true,
        onComment: comments,
      })
      return { program, comments } as unknown as Syntax
    } catch (error) {
      const { message, pos = 0 } = error as Error & { pos?: number }
      return { refused: message.includes('stack') ? 'nesting-too-deep' : 'parse-failed', offset: pos, detail: message }
    }
  })
}

function asModuleOrScript(attempt: (sourceType: 'module' | 'commonjs') => Syntax | Refusal): Syntax | Refusal {
  const asModule = attempt('module')
  if (!('refused' in asModule)) return asModule
  const asScript = attempt('commonjs')
  return 'refused' in asScript ? asModule : asScript
}
