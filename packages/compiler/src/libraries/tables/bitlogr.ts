// No call gets a guard: `log` takes a thunk, and makes the test itself.
import type { LabelTable } from '@logshake/runtime/internal/labels'
import type { Arguments, Operand } from '../arguments.js'
import { concatenated, fromNames, merged, shifted } from '../bitlogr-arithmetic.js'
import type { ApiSpec, CallResult, Library, LoggerFacts, SiteRule, Topic } from '../library.js'
import { topicOfMask } from '../members.js'

/** A logger's table can be replaced at run time, so the names that a mask is spelt with count before its bits. */
function topic(args: Arguments, { labels: table }: LoggerFacts): Topic {
  const { labels, isMaskWithoutBits } = args.at(0)
  const isOwn = isMaskWithoutBits || !table || labels?.every(label => Object.hasOwn(table, label))
  return labels && isOwn ? { labels } : topicOfMask(args.at(0).maskIn(table), table)
}

function logMethod(rule: Partial<SiteRule>): ApiSpec {
  const bind: ApiSpec = {
    call: args => (args.all?.length === 1 ? { spec: method, name: 'inherited', isPure: true } : undefined),
  }
  const method: ApiSpec = { site: { topic, ...rule }, members: { bind } }
  return method
}

/** A table that cannot be worked out still has its labels' names. */
const made = (table: LabelTable | undefined): CallResult =>
  table ? { table, isPure: true } : { spec: view, name: 'inherited', labels: undefined }

const getTable: ApiSpec = { call: (_, { labels }) => made(labels) }

const view: ApiSpec = { isLabelView: true, members: { get: getTable } }

const logger: ApiSpec = {
  members: { log: logMethod({ returns: 'nothing' }), l: view, lref: { members: { get: getTable } } },
}

const singleton: ApiSpec = {
  members: {
    create: {
      call(args) {
        // Without labels of its own, it gets them through `lref` later.
        return { spec: logger, name: 'inherited', labels: args.at(0).get('labels').table, isPure: true }
      },
    },
    toggle: { hasEffect: true },
    // The older API, whose table is assigned at run time. It tells whether it wrote.
    log: logMethod({}),
  },
}

function namesIn(list: Operand): string[] | undefined {
  const names = list.items?.map(({ text }) => text)
  return names?.every(name => name !== undefined) ? names : undefined
}

function combining(combine: (table: LabelTable, other: Operand) => LabelTable | undefined): ApiSpec {
  return {
    call(args) {
      const { table } = args.at(0)
      return made(table && combine(table, args.at(1)))
    },
  }
}

const tableFunctions: Record<string, ApiSpec> = {
  l_array: {
    call(args) {
      const names = namesIn(args.at(0))
      return made(names && fromNames(names, args.at(1).isAbsent ? 1 : args.at(1).constant))
    },
  },
  l_concat: combining((table, other) => {
    const more = namesIn(other) ?? other.table
    return more && concatenated(table, more)
  }),
  l_merge: combining((table, { table: other }) => other && merged(table, other)),
  l_LL: combining((table, places) => shifted(table, places.constant, 1)),
  l_RR: combining((table, places) => shifted(table, places.constant, -1)),
}

function exportsOf({ isPure }: { isPure: boolean }): ApiSpec {
  const getInstance: ApiSpec = { call: () => ({ spec: singleton, name: 'inherited', labels: undefined, isPure }) }
  return { members: { ...tableFunctions, LOGR: { members: { get_instance: getInstance, instance: getInstance } } } }
}

export const bitlogr: Library<'bitlogr'> = {
  name: 'bitlogr',
  // The original prints a line when it makes its singleton.
  modules: { '@knev/bitlogr': exportsOf({ isPure: false }) },
  files: { '@knev/bitlogr': /^dist\/logr\.[\w.]+$/ },
}

export const bitlogrDropIn: Library<'bitlogr'> = {
  name: 'bitlogr',
  isPure: true,
  modules: { 'logshake/bitlogr': exportsOf({ isPure: true }) },
  files: { 'logshake/bitlogr': /^(?:packages\/compat\/)?dist\/bitlogr(?:\/index)?\.c?js$/ },
}
