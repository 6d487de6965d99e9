import { levelNames } from '@logshake/runtime/internal/levels'
import type { PatternKey, SpeltLevel } from '../../findings.js'
import type { Topic } from '../../libraries/library.js'
import { matchesName, named } from '../../libraries/logger-name.js'
import type { CompilerSettings, OverrideSettings } from '../../settings.js'
import { type Call, calleeOf, keyOf, type Node, type TaggedTemplate, unwrap } from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import type { Tree } from '../syntax/tree.js'
import { levelInName, levelInValue } from '../transports/names.js'
import { CallPattern } from './call-pattern.js'
import type { LogSite } from './site.js'

interface Entry extends Pick<OverrideSettings, 'files' | 'loggers'> {
  key: PatternKey
  pattern: CallPattern
  topic: Topic
}

/** What a call goes to, and with what. */
interface Target {
  callee: Node
  args: readonly (Node | null)[]
}

/** `mayMatchIn`, for a thread that has only the words. */
export const hasAnyWord = (code: string, words: readonly string[]): boolean => words.some(word => code.includes(word))

/** The config's `calls`: sites that are known by how they are written. */
export class CallPatterns {
  /** A file can only hold a match if it has one of these. */
  readonly words: string[]
  /** The first that matches decides. */
  readonly #entries: Entry[]

  private constructor(entries: Entry[]) {
    this.#entries = entries
    this.words = entries.map(({ pattern }) => pattern.word)
  }

  /** An override wins over what stands before it. In one table the higher rank wins, and then the later key. */
  static from({ calls, overrides }: CompilerSettings): CallPatterns {
    const tables = [entriesOf({ calls }, undefined), ...overrides.map(entriesOf)]
    return new CallPatterns(tables.flat().toReversed())
  }

  mayMatchIn(code: string): boolean {
    return hasAnyWord(code, this.words)
  }

  /** Without the patterns of overrides for other files. */
  forFile(path: string): CallPatterns {
    return new CallPatterns(this.#entries.filter(({ files }) => !files || files(path)))
  }

  siteAt(node: Call | TaggedTemplate): LogSite | undefined {
    const [match] = this.#matchesAt(node)
    if (!match) return undefined
    const { topic, key } = match.entry
    const call = node.type === 'TaggedTemplateExpression' ? undefined : node
    const callee = node.type === 'TaggedTemplateExpression' ? unwrap(node.tag) : calleeOf(node)
    const logger = { name: named(loggerNameOf(match.callee)), labels: {} }
    return {
      node,
      call,
      callee,
      receiver: callee.type === 'MemberExpression' ? callee.object : undefined,
      api: { library: { name: 'calls' }, logger, mayBeUnset: true },
      rule: { topic: () => topic },
      topic,
      doesMore: false,
      pattern: {
        key,
        spelt: speltLevelOf(match),
      },
    }
  }

  /** The patterns that match any call in the file, also one that something else decides. */
  matchedIn({ calls, tags }: Tree): PatternKey[] {
    if (!this.#entries.length) return []
    return [...new Set([...calls, ...tags].flatMap(node => this.#matchesAt(node).map(({ entry }) => entry.key)))]
  }

  #matchesAt(node: Call | TaggedTemplate): (Target & { entry: Entry })[] {
    if (!this.#entries.length) return []
    return targetsOf(node).flatMap(({ callee, args }) => {
      const text = calleeText(callee)
      const isFor = (logger: string): boolean => matchesName(logger, named(loggerNameOf(callee))) === true
      return this.#entries
        .filter(({ pattern, loggers }) => pattern.matches(text, args) && (loggers?.some(isFor) ?? true))
        .map(entry => ({ entry, callee, args }))
    })
  }
}

function entriesOf({ calls = {}, files, loggers }: OverrideSettings, override: number | undefined): Entry[] {
  const prefix = override === undefined ? '' : `overrides[${override}].`
  return Object.entries(calls)
    .map(([pattern, value]) => ({
      key: { pattern, ...(override !== undefined && { override }) },
      pattern: new CallPattern(pattern),
      topic: topicOf(`${prefix}calls.${pattern}`, value),
      files,
      loggers,
    }))
    .toSorted((first, second) => first.pattern.rank - second.pattern.rank)
}

function topicOf(key: string, value: string | false): Topic {
  if (value === false) return { fixed: false, key }
  const level = levelNames.find(name => name === value)
  return level ? { level } : { labels: [value] }
}

function speltLevelOf({ callee, args: [first] }: Target): SpeltLevel | undefined {
  const text = calleeText(callee).replaceAll('…', '*')
  const inName = levelInName(text.split('.').at(-1))
  if (inName) return { level: inName, pattern: text }
  const level = levelInValue(first)
  if (!level) return undefined
  const argument = first!.type === 'Literal' ? first!.raw : calleeText(first!)
  return argument?.includes('…') ? { level } : { level, pattern: `${text}(${argument}, *)` }
}

const loggerNameOf = (callee: Node): string => calleeText(callee.type === 'MemberExpression' ? callee.object : callee)

/** `log.call(self, a)` is a call of `log` with `a`, and failing that a call of a method named `call`. */
function targetsOf(node: Call | TaggedTemplate): Target[] {
  if (node.type === 'TaggedTemplateExpression') return [{ callee: unwrap(node.tag), args: [] }]
  if (node.type === 'NewExpression' || node.callee.type === 'Super') return []
  const written = { callee: calleeOf(node), args: node.arguments }
  if (written.callee.type !== 'MemberExpression') return [written]
  const callee = unwrap(written.callee.object)
  const method = keyOf(written.callee)
  const passed = node.arguments[0]?.type === 'SpreadElement' ? [] : node.arguments.slice(1)
  if (method === 'call') return [{ callee, args: passed }, written]
  if (method !== 'apply') return [written]
  const list = passed[0] && unwrap(passed[0])
  return [{ callee, args: list?.type === 'ArrayExpression' ? list.elements : [] }, written]
}
