import { normalize } from '@logshake/runtime/internal/filter'
import { type LevelName, levelNames, levels } from '@logshake/runtime/internal/levels'
import type { LoggerFacts, Topic } from '../libraries/library.js'
import { type LoggerName, matchesName } from '../libraries/logger-name.js'
import type { OverrideSettings, CompilerSettings, Toggle } from '../settings.js'

export interface Decision {
  toggle: Toggle
  /** The config key that it comes from. */
  key: string
}

/** What one layer of the config says about a level, a label or a verbosity. Later steps win. */
export interface Step extends Decision {
  loggers: readonly string[] | undefined
  /** Set for the levels that a `stripBelow` keeps: it turns an earlier `false` into `'runtime'`, but leaves a `true`. */
  onlyRestores?: boolean
  /** A normalized name; absent for `*`. */
  label?: string
}

export const byDefault: Decision = { toggle: 'runtime', key: 'default' }

/** Stands for any label that the config does not name. */
const otherLabel = '\0'

/** The toggles that hold in one file. */
export class FileToggles {
  /** Whether another file can have other toggles. */
  readonly differByFile: boolean
  /** Whether a logger with another name can have other toggles. */
  readonly differByLogger: boolean
  readonly #layers: (OverrideSettings & { prefix: string })[]
  readonly #known = new Map<string, Decision[]>()

  constructor(settings: CompilerSettings, path: string) {
    const overrides = settings.overrides.map((override, index) => ({ ...override, prefix: `overrides[${index}].` }))
    const { stripBelow, levels: byLevel, labels, maxVerbosity } = settings
    const base = { stripBelow, levels: byLevel, labels, maxVerbosity, prefix: '' }
    this.differByFile = overrides.some(({ files }) => files)
    this.#layers = [base, ...overrides.filter(({ files }) => !files || files(path))]
    this.differByLogger = this.#layers.some(({ loggers }) => loggers)
  }

  levelSteps(level: LevelName, below?: LevelName[]): Step[] {
    return this.#layers.flatMap(({ loggers, prefix, stripBelow, levels: byLevel }) => {
      const toggle = byLevel?.[level]
      if (toggle !== undefined) return { loggers, toggle, key: `${prefix}levels.${level}` }
      if (!stripBelow) return []
      return threshold(
        below?.includes(stripBelow) ?? levels[level] > levels[stripBelow],
        loggers,
        `${prefix}stripBelow`,
      )
    })
  }

  labelSteps(): Step[] {
    return this.#layers.flatMap(({ loggers, prefix, labels = {} }) =>
      Object.entries(labels)
        .sort(([first], [second]) => Number(second === '*') - Number(first === '*'))
        .map(([label, toggle]) => ({
          loggers,
          toggle,
          key: `${prefix}labels.${label}`,
          ...(label !== '*' && { label: normalize(label) }),
        })),
    )
  }

  /** What the config can turn out to say. There is more than one answer only if something is unknown at build time. */
  decisionsFor(topic: Topic, logger: LoggerFacts): Decision[] {
    const { name } = logger
    if ('fixed' in topic) return [{ toggle: topic.fixed, key: topic.key }]
    if ('level' in topic) {
      const { level, below } = topic
      return this.#follow(below ? `${level} above ${below}` : level, name, () => this.levelSteps(level, below))
    }
    if ('verbosity' in topic)
      return this.#follow(`verbosity ${topic.verbosity}`, name, () => this.#verbositySteps(topic.verbosity))
    if ('labels' in topic) return topic.labels.map(label => this.decisionsForLabel(label, name)).reduce(combine)
    if (Array.isArray(topic.among)) return distinct(topic.among.flatMap(each => this.decisionsFor(each, logger)))

    const labels = logger.labels
      ? Object.keys(logger.labels)
      : [otherLabel, ...this.labelSteps().flatMap(({ label }) => label ?? [])]
    const candidates: Record<'levels' | 'labels' | 'verbosities', Topic[]> = {
      levels: levelNames.map(level => ({ level })),
      labels: labels.map(label => ({ labels: [label] })),
      verbosities: [0, 1, 2, 3, 4, 5].map(verbosity => ({ verbosity })),
    }
    const topics = topic.among === 'any' ? [...candidates.levels, ...candidates.labels] : candidates[topic.among]
    const decisions = topics.flatMap(each => this.decisionsFor(each, logger))
    return distinct(topic.among === 'any' || !decisions.length ? [...decisions, byDefault] : decisions)
  }

  decisionsForLabel(label: string, name: LoggerName): Decision[] {
    const steps = (): Step[] => this.labelSteps().filter(step => (step.label ?? normalize(label)) === normalize(label))
    return this.#follow(`label ${label}`, name, steps)
  }

  #verbositySteps(verbosity: number): Step[] {
    return this.#layers.flatMap(({ loggers, prefix, maxVerbosity }) =>
      maxVerbosity === undefined ? [] : threshold(verbosity > maxVerbosity, loggers, `${prefix}maxVerbosity`),
    )
  }

  #follow(topic: string, name: LoggerName, steps: () => Step[]): Decision[] {
    const question = this.differByLogger ? `${topic}\n${name.rest}\n${name.text}` : topic
    let decisions = this.#known.get(question)
    if (!decisions) this.#known.set(question, (decisions = follow(steps(), name)))
    return decisions
  }
}

function threshold(isBeyond: boolean, loggers: Step['loggers'], key: string): Step {
  return isBeyond ? { loggers, toggle: false, key } : { loggers, toggle: 'runtime', key, onlyRestores: true }
}

/** Whether a step holds for a logger; `undefined` if that shows only at run time. */
export function holdsFor({ loggers }: Step, name: LoggerName): boolean | undefined {
  const matches = loggers?.map(pattern => matchesName(pattern, name)) ?? [true]
  return matches.includes(true) || (matches.includes(undefined) ? undefined : false)
}

export function follow(steps: Step[], name: LoggerName): Decision[] {
  let decisions = [byDefault]
  for (const step of steps) {
    const holds = holdsFor(step, name)
    if (holds === false) continue
    const after = decisions.map(before => (step.onlyRestores && before.toggle !== false ? before : step))
    decisions = distinct(holds ? after : [...decisions, ...after])
  }
  return decisions
}

const strength = ({ toggle }: Decision): number => [false, 'runtime', true].indexOf(toggle)

/** A call with several labels is `true` if any is, and `false` if all are. */
function combine(first: Decision[], second: Decision[]): Decision[] {
  return distinct(first.flatMap(one => second.map(other => (strength(other) > strength(one) ? other : one))))
}

function distinct(decisions: Decision[]): Decision[] {
  return decisions.filter(({ toggle }, index) => decisions.findIndex(other => other.toggle === toggle) === index)
}
