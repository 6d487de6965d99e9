import type { Choices } from './choices.js'
import { type Config, labelNames, levelNames, loggerNames, loggerPatterns, matches, toggleOf } from './toggles.js'

const words = ['all', '+*', 'debug', '+db', 'none', '+net', '-db', '-*', '+trace', '-info', '+debug', 'warn', '-audit']

export function generateFilter(choices: Choices): string[] {
  const directive = () => (choices.oneIn(4) ? `${choices.pick(loggerPatterns)}=` : '') + choices.pick(words)
  return [directive(), ...choices.upTo(2, directive)]
}

/** What a logger has on before any filter. */
export const defaults = ['info', '-*']

/** The filter that makes an uncompiled program write what these directives and the toggles do together. */
export function matchingFilter(directives: string[], config: Config): string {
  return directives
    .flatMap(directive => {
      const [word, pattern = '*'] = directive.split('=').reverse() as [string, string?]
      return loggerNames
        .filter(logger => matches(pattern, logger))
        .flatMap(logger => resolve(word, logger, config).map(resolved => `${logger}=${resolved}`))
    })
    .join()
}

function resolve(word: string, logger: string, config: Config): (string | number)[] {
  const isOn = (topic: string, isAsked: boolean): boolean => {
    const toggle = toggleOf(config, logger, topic)
    return toggle === 'runtime' ? isAsked : toggle
  }
  if (/^[+-]/.test(word)) {
    const topics = word.endsWith('*') ? labelNames : [word.slice(1)]
    return topics.map(topic => (isOn(topic, word.startsWith('+')) ? '+' : '-') + topic)
  }
  const last = word === 'all' ? Infinity : levelNames.indexOf(word)
  return [levelNames.reduce((mask, level, index) => (isOn(level, index <= last) ? mask | (1 << index) : mask), 0)]
}
