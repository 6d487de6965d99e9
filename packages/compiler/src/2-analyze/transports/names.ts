// What the names in a home-made logger say about it.
import type { LevelName } from '@logshake/runtime/internal/levels'
import { keyOf, type Node, stringOf, unwrap } from '../syntax/nodes.js'
import { levelOfFunction, wordsIn } from '../syntax/spelling.js'

export const levelWords: [LevelName, string[]][] = [
  ['fatal', ['fatal', 'crit', 'critical', 'emerg', 'emergency', 'panic', 'die']],
  ['error', ['err', 'error', 'errors', 'severe', 'exception', 'fail', 'failure']],
  ['warn', ['warn', 'warning', 'warnings', 'deprecate', 'deprecated', 'deprecation']],
  ['info', ['info', 'notice', 'success']],
  ['debug', ['debug', 'dbg', 'verbose', 'trace', 'silly', 'dump']],
]

const anyLevelWord = new RegExp(levelWords.flatMap(([, words]) => words).join('|'), 'i')

const printing =
  /^(?:log|logger|print|println|printf|write|writeln|writer|out|output|stdout|emit|echo|say|report|flush)$/

const filler =
  /^(?:show|display|console|do|once|message|msg|text|lines?|record|entry|to|and|exit|with|level|sync|raw|base|default|internal|impl|fn|json|pretty)$/

/** The words of a name, without those for printing and fillers: `logError` and `log_error` give `error`. */
function wordsOf(name: string): { prints: boolean; rest: string[] } {
  const words = wordsIn(name)
  return {
    prints: words.some(word => printing.test(word)),
    rest: words.filter(word => !printing.test(word) && !filler.test(word)),
  }
}

/** The level of `error`, `logWarning` or `[FATAL]`. Not of `handleError`, which is no logging function. */
export function levelInName(name: string | undefined): LevelName | undefined {
  if (!name || !anyLevelWord.test(name)) return undefined
  const { rest } = wordsOf(name)
  return rest.length === 1 ? levelWords.find(([, words]) => words.includes(rest[0]!))?.[0] : undefined
}

/** The level that a function of this name gives to the logs that it passes on. */
export const levelOfName = (name: string | undefined): LevelName | undefined =>
  levelOfFunction(name) ?? levelInName(name)

/** The level that `'error'`, `Level.ERROR` or `{ level: 'error' }` stands for. */
export function levelInValue(expression: Node | null | undefined): LevelName | undefined {
  const node = expression && unwrap(expression)
  if (node?.type === 'ObjectExpression') {
    const level = node.properties.find(each => each.type === 'Property' && isLevelName(keyOf(each)))
    return level?.type === 'Property' && level.value.type !== 'ObjectExpression' ? levelInValue(level.value) : undefined
  }
  const name = node?.type === 'MemberExpression' ? keyOf(node) : node?.type === 'Identifier' ? node.name : undefined
  // A variable `error` holds an error, and `ERROR` a level.
  const isConstant = node?.type === 'MemberExpression' ? /level|severity/i.test(keyOrName(node.object)) : false
  return levelInName(name !== undefined && (isConstant || /^[A-Z_]+$/.test(name)) ? name : stringOf(node ?? undefined))
}

const keyOrName = (node: Node): string =>
  (node.type === 'MemberExpression' ? keyOf(node) : node.type === 'Identifier' && node.name) || ''

/** As `write` and `printLine` are, and `writeFile` is not. */
export function isNamedForPrinting(name: string): boolean {
  const { prints, rest } = wordsOf(name)
  return prints && rest.length === 0
}

/** What logging libraries call the thing that they hand each line to. */
export const isNamedAsTransport = (name: string): boolean =>
  /(?:sink|transport|appender|reporter|methodFactory)s?$/i.test(name)

export const isLevelName = (name: string | undefined): boolean =>
  /^_?(?:log_?)?(?:level|lvl|severity)(?:_?name)?$/i.test(name ?? '')
