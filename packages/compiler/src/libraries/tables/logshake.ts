import { defineLabels, type LabelTable, mergeLabels } from '@logshake/runtime/internal/labels'
import { levelNames, levels } from '@logshake/runtime/internal/levels'
import type { Arguments, Operand } from '../arguments.js'
import type { ApiSpec, CallResult, Library, Topic } from '../library.js'
import { levelMethod, topicOfMask } from '../members.js'
import { childName, maybeChildName, named } from '../logger-name.js'

function maskTopic(mask: Operand, table: LabelTable | undefined): Topic {
  const among = table && mask.choices?.map(choice => maskTopic(choice, table))
  return among ? { unknown: 'computed-mask', among } : topicOfMask(mask.maskIn(table), table)
}

function levelTopic({ constant, choices }: Operand): Topic {
  const level = levelNames.find(name => name === constant)
  return level ? { level } : { unknown: 'computed-method', among: choices?.map(levelTopic) ?? 'levels' }
}

const logger: ApiSpec = {
  isLogger: true,
  members: {
    ...Object.fromEntries(levelNames.map(level => [level, levelMethod(level, { writesFrom: 0, returns: 'nothing' })])),
    log: { site: { topic: args => levelTopic(args.at(0)), writesFrom: 1, returns: 'nothing' } },
    at: { site: { topic: (args, { labels }) => maskTopic(args.at(0), labels), writesFrom: 1, returns: 'nothing' } },
    raw: { site: { topic: () => ({ fixed: true, key: 'raw' }), writesFrom: 0, returns: 'nothing' } },
    enabled: {
      site: {
        isTest: true,
        writesFrom: 1,
        topic(args, { labels }) {
          const level = levelNames.find(name => name === args.at(0).constant)
          if (level) return { level }
          const isMask = args.at(0).maskIn(labels) !== undefined
          return isMask ? maskTopic(args.at(0), labels) : { unknown: 'computed-mask', among: 'any' }
        },
      },
    },
    child: {
      call(args, { name }) {
        const first = args.at(0)
        const isFields = first.isAbsent || first.isObject
        const child = isFields ? name : first.isText ? childName(name, first.name) : maybeChildName(name)
        return { spec: logger, name: child, isPure: true }
      },
    },
    toggle: { hasEffect: true },
    // A kept call, as an earlier build wrote it.
    $write: { hasEffect: true },
  },
}

/** The runtime's own function makes the table, so the two cannot disagree. One that throws has to run. */
function tableFrom<Item>(
  items: (Item | undefined)[] | undefined,
  make: (items: Item[]) => LabelTable,
): CallResult | undefined {
  try {
    return items && !items.includes(undefined) ? { table: make(items as Item[]), isPure: true } : undefined
  } catch {
    return undefined
  }
}

const runtime: ApiSpec = {
  members: {
    createLogger: {
      togglesArgument: 3,
      call(args) {
        const labels = args.at(1).get('labels')
        const name = args.at(0).isAbsent ? named('') : args.at(0).name
        return { spec: logger, name, labels: labels.isAbsent ? {} : (labels.table ?? labels.enumTable), isPure: true }
      },
    },
    defineLabels: {
      call: args =>
        tableFrom(
          args.at(0).items?.map(({ text }) => text),
          defineLabels,
        ),
    },
    mergeLabels: {
      call: args =>
        tableFrom(
          args.all?.map(({ table }) => table),
          tables => mergeLabels(...tables),
        ),
    },
    levels: { table: () => levels },
    configure: { hasEffect: true },
    flush: { hasEffect: true },
  },
}

function verbosityTopic(args: Arguments): Topic {
  const verbosity = args.at(0).constant
  const isValid = typeof verbosity === 'number' && [0, 1, 2, 3, 4, 5].includes(verbosity)
  return isValid ? { verbosity } : { unknown: 'computed-verbosity', among: 'verbosities' }
}

const terminal: ApiSpec = {
  members: {
    log: logger,
    say: { site: { topic: verbosityTopic, returns: 'nothing' } },
    absorbArgs: { hasEffect: true },
    closeQuietly: { hasEffect: true },
    reset: { hasEffect: true },
  },
}

const createTerminal: ApiSpec = {
  togglesArgument: 2,
  call(args) {
    const name = args.at(0).get('name')
    return { spec: terminal, name: name.isAbsent ? named('') : name.name }
  },
}

const sink: ApiSpec = {}
const processor: ApiSpec = { call: () => ({ spec: sink, name: 'inherited', isPure: true }) }

/** Making one opens its file, or listens for the errors of its stream. */
const lineSink: ApiSpec = {
  call: args => ({
    spec: sink,
    name: 'inherited',
    isPure: ['file', 'stream'].every(key => args.at(0).get(key).isAbsent),
  }),
}

/** Known only so that a logger's sink can go with it. */
const sinks: ApiSpec = {
  members: {
    textSink: lineSink,
    jsonSink: lineSink,
    ...Object.fromEntries(['tee', 'when', 'map', 'addFields', 'redact'].map(name => [name, processor])),
  },
}

/** The same code is published under two names. */
export const runtimePackages: readonly string[] = ['logshake', '@logshake/runtime']

const inBoth = <Value>(byEntry: Record<string, Value>): Record<string, Value> =>
  Object.fromEntries(
    runtimePackages.flatMap(name => Object.entries(byEntry).map(([entry, value]) => [name + entry, value])),
  )

export const logshake: Library = {
  name: 'logshake',
  isPure: true,
  modules: inBoth({ '': runtime, '/sinks': sinks, '/terminal': { members: { ...terminal.members, createTerminal } } }),
  files: inBoth({
    '': /^(?:packages\/runtime\/)?dist\/(?:index|browser)\.c?js$/,
    '/terminal': /^(?:packages\/terminal\/dist\/index|dist\/terminal)\.c?js$/,
  }),
}
