import { levelNames } from '@logshake/runtime/internal/levels'
import type { Topic } from '../../libraries/library.js'
import { named, wildcardSource } from '../../libraries/logger-name.js'
import type { CompilerSettings } from '../../settings.js'
import { type Call, calleeOf } from '../syntax/nodes.js'
import { calleeText } from '../syntax/paths.js'
import type { LogSite } from './site.js'

/** The config's `calls`: sites that are known by the text of their callee. */
export class CallPatterns {
  /** A file can only hold a match if it has one of these. The empty word stands for a pattern with no name in it. */
  readonly words: string[]
  readonly #patterns: { pattern: RegExp; topic: Topic }[]

  constructor(calls: CompilerSettings['calls']) {
    const entries = Object.entries(calls).map(([key, value]) => ({
      key,
      value,
      text: key.replace(/\s|!|\?(?=\.)/g, ''),
    }))
    this.words = entries.map(({ text }) =>
      (text.match(/\w+/g) ?? []).reduce((longest, word) => (word.length >= longest.length ? word : longest), ''),
    )
    // An exact pattern wins over one with a wildcard, and a later one over an earlier.
    this.#patterns = entries
      .toReversed()
      .toSorted((first, second) => Number(first.text.includes('*')) - Number(second.text.includes('*')))
      .map(({ key, value, text }) => ({
        // Only a leading wildcard spans a call: `logger.*` is not about what `logger.stream()` returns.
        pattern: new RegExp(`^${wildcardSource(text).replace(/(?<!^)\.\*/g, '[^()]*')}$`),
        topic: topicOf(key, value),
      }))
  }

  siteAt(call: Call): LogSite | undefined {
    if (!this.#patterns.length || call.type !== 'CallExpression' || call.callee.type === 'Super') return undefined
    const callee = calleeOf(call)
    const text = calleeText(callee)
    const topic = this.#patterns.find(({ pattern }) => pattern.test(text))?.topic
    if (!topic || text === '…') return undefined
    const receiver = callee.type === 'MemberExpression' ? callee.object : undefined
    const logger = { name: named(receiver ? calleeText(receiver) : text), labels: {} }
    const api = { library: { name: 'calls' }, logger, mayBeUnset: true }
    return {
      node: call,
      call,
      callee,
      receiver,
      api,
      rule: { topic: () => topic },
      topic,
      doesMore: false,
    }
  }
}

function topicOf(key: string, value: string | false): Topic {
  if (value === false) return { fixed: false, key: `calls.${key}` }
  const level = levelNames.find(name => name === value)
  return level ? { level } : { labels: [value] }
}
