// What the look ahead takes from the text of one file. Rules and results are plain data, so another thread can do it.
import { type PlainOutline, plainOutlineOf } from '../../1-parse/plain-outline.js'
import { type CompilerSettings, listsAll } from '../../settings.js'
import { hasCommonLookAlike, maxCountedLength } from '../own-loggers/hints.js'
import { hasAnyWord } from '../sites/calls.js'
import { hasDeclaringTag } from '../terms/declared.js'
import { type Mention, Mentions, type Origin } from './mentions.js'
import { stampOf } from './seen.js'

export interface SkimRules {
  /** Without the functions that match an override's files. */
  settings: CompilerSettings
  /** A file can only hold a match of the config's `calls` if it has one of these. */
  words: readonly string[]
  /** Set to learn which of the texts that get through it are quiet. */
  codeFilter?: RegExp | undefined
}

export interface Skim {
  stamp: string
  mention: Mention
  /** Whether a comment declares a logger. */
  declares: boolean
  /** The length of a quiet text that gets through `codeFilter`. Otherwise 0. */
  quietLength: number
  /** Absent if it takes a lexer. */
  outline: PlainOutline | undefined
}

export const skimRulesFor = (settings: CompilerSettings, words: readonly string[]): SkimRules => ({
  settings: { ...settings, overrides: settings.overrides.map(override => ({ ...override, files: undefined })) },
  words,
})

export function skim(code: string, module: Origin, rules: SkimRules, mentions: Mentions): Skim {
  const mention = mentions.in(code, module)
  const isQuiet = mention === 'nothing' && !!rules.codeFilter?.test(code) && hasQuietText(code, module, rules)
  return {
    stamp: stampOf(code),
    mention,
    declares: mention === 'source' && hasDeclaringTag(code),
    quietLength: isQuiet ? code.length : 0,
    outline: plainOutlineOf(code),
  }
}

/** For a thread that has only the rules. */
export function skimmerFor(rules: SkimRules): (code: string, module: Origin) => Skim {
  const mentions = new Mentions(rules.settings)
  return (code, module) => skim(code, module, rules, mentions)
}

/** Whether the code has no match of `calls`, and no look-alike that the summary counts. */
export function hasQuietText(code: string, { isDependency }: Origin, { settings, words }: SkimRules): boolean {
  const isCounted = !isDependency && (listsAll(settings) || code.length <= maxCountedLength)
  return !hasAnyWord(code, words) && !(isCounted && hasCommonLookAlike(code))
}
