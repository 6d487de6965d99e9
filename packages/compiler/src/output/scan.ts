import { Lines } from '../1-parse/lines.js'
import { parse } from '../1-parse/parse.js'
import { keptLines } from '../2-analyze/sites/keep-comments.js'
import { calleeOf, type Node, setParent } from '../2-analyze/syntax/nodes.js'
import { calleeText } from '../2-analyze/syntax/paths.js'
import { isValueUsed } from '../2-analyze/syntax/value-use.js'
import { visit } from '../2-analyze/syntax/visit.js'
import { FileToggles } from '../3-decide/toggles.js'
import type { Language, Position } from '../host.js'
import { named } from '../libraries/logger-name.js'
import { consoleLevels } from '../libraries/tables/console.js'
import type { CompilerSettings } from '../settings.js'
import { type Message, messageOf, ownTexts } from './message.js'

export interface ScannedCall extends Message, Position {
  /** The start of its source text. */
  text: string
  isConsole: boolean
  isValueUsed: boolean
  /** `// logshake-keep` stands above it. */
  isKept: boolean
}

/** What a script says, without following any name. */
export interface Scan {
  /** The calls that have a text, and all calls of the console. */
  calls: ScannedCall[]
  texts: string[]
  /** Texts that are scripts themselves: `data:` addresses, and the arguments of `eval`. */
  embedded: (Position & { text: string })[]
}

const consoleMethod = /^(?:(?:window|self|global|globalThis)\??\.)?console\??\.\w+$/
const scriptAddress = /^data:(?:text|application)\/(?:x-)?javascript[;,]/

/** Gives the reason if the script cannot be parsed. */
export async function scanScript(code: string, language: Language): Promise<Scan | string> {
  const parsed = await parse(code, language, 'oxc')
  if ('refused' in parsed) return parsed.detail
  const lines = new Lines(code)
  const kept = keptLines({ code, comments: parsed.comments }, lines)
  const scan: Scan = { calls: [], texts: [], embedded: [] }
  const calls: Extract<Node, { type: 'CallExpression' }>[] = []
  visit(parsed.program, (node, parent) => {
    setParent(node, parent)
    if (node.type === 'CallExpression') calls.push(node)
    for (const text of ownTexts(node)) {
      scan.texts.push(text)
      const isEvaluated = parent?.type === 'CallExpression' && calleeText(calleeOf(parent)) === 'eval'
      if (isEvaluated || scriptAddress.test(text)) scan.embedded.push({ text, ...lines.positionOf(node.start) })
    }
  })
  for (const call of calls) {
    const message = messageOf(call)
    const isConsole =
      Object.hasOwn(consoleLevels, message.method ?? '') && consoleMethod.test(calleeText(calleeOf(call)))
    if (!isConsole && message.texts.length === 0) continue
    const position = lines.positionOf(call.start)
    const text = code.slice(call.start, Math.min(call.end, call.start + 200))
    scan.calls.push({
      text,
      isConsole,
      isValueUsed: isValueUsed(call),
      isKept: kept.has(position.line),
      ...position,
      ...message,
    })
  }
  return scan
}

/** The methods of the console that the config removes in a file. */
export function removedConsoleMethods(settings: CompilerSettings, path: string): Set<string> {
  if (!settings.adopt.includes('console')) return new Set()
  const toggles = new FileToggles(settings, path)
  const logger = { name: named('console'), labels: undefined }
  const removed = Object.entries(consoleLevels).filter(([, level]) =>
    toggles.decisionsFor({ level }, logger).every(({ toggle }) => toggle === false),
  )
  return new Set(removed.map(([method]) => method))
}
