import { expandExactSets } from '@logshake/runtime/internal/exact-sets'
import { applyFilter } from '@logshake/runtime/internal/filter'
import { configure, type Logger } from '@logshake/runtime'
import { state } from '@logshake/runtime/internal/state'
import type { Environment } from './settings.js'
import { quote } from './values.js'

/** Set while a terminal's `--log` has replaced the filter of the whole program. */
let replacement: { by: object; filter: string; replaced: string | undefined; undo(): void } | undefined

/** The filter from `configure` or from the process's environment, whatever a terminal has put in its place. */
const programFilter = (): string =>
  (replacement && replacement.filter === state.filter ? replacement.replaced : state.filter) ?? ''

function setProgramFilter(by: object, filter: string | undefined): void {
  if (filter === undefined && replacement?.by !== by) return
  // A filter that the program has configured since is not this module's to undo.
  if (replacement && replacement.filter === state.filter) replacement.undo()
  const replaced = state.filter
  replacement = filter === undefined ? undefined : { by, filter, replaced, undo: configure({ filter }) }
}

/** Leaves out what the runtime would refuse. */
function goodDirectives(filter: string, reject?: (directive: string) => void): string {
  const isGood = (directive: string): boolean => {
    let good = true
    applyFilter(directive, '', {}, () => (good = false))
    if (!good) reject?.(directive)
    return good
  }
  return filter.split(',').filter(isGood).join(',')
}

/**
 * `toggle` only ever adds, but `reset()` has to take a filter away. The runtime turns each toggle into text again
 * whenever a filter changes, so this one is an object whose text can change.
 */
const changingToggle = (text: () => string): string =>
  Object.assign(new String(), { toString: text }) as unknown as string

export interface LogFilter {
  /** Puts a filter in place of the inherited one; `undefined` goes back to that. */
  choose(filter: string | undefined): void
  /** Also forgets the logger's toggles. */
  reset(): void
}

interface LogFilterOptions {
  /** Stands in for the process's environment. */
  env: Environment | undefined
  /** Whether the chosen filter is also that of every other logger. */
  allLoggers: boolean
  warn(message: string): void
}

/** Decides the filter of a terminal's logger: the chosen one, else that from `configure`, else the environment's. */
export function controlFilter(log: Logger, { env, allLoggers, warn }: LogFilterOptions): LogFilter {
  let chosen: string | undefined
  let toggles: string[] = []

  const inherited = (): string => {
    const program = programFilter()
    if (!env || program !== expandExactSets(globalThis.process?.env.LOGSHAKE ?? '')) return program
    return goodDirectives(expandExactSets(env.LOGSHAKE ?? ''), directive =>
      warn(`logshake: ${quote(directive)} in LOGSHAKE is ignored. Write a level, +name or -name.`),
    )
  }
  const own = changingToggle(() => {
    const filter = chosen ?? inherited()
    // The logger applies the program's filter first. Going back to the default level cancels it.
    const directives = filter === (state.filter ?? '') ? [] : [state.filter ? 'info' : '', goodDirectives(filter)]
    return [...directives, ...toggles].join(',')
  })

  const { toggle } = log
  const refresh = (): void => toggle.call(log, own)
  log.toggle = text => {
    const before = toggles
    toggles = [...toggles.filter(old => old !== text), text]
    try {
      refresh()
    } catch (error) {
      toggles = before
      throw error
    }
  }
  const choose = (filter: string | undefined): void => {
    chosen = filter
    if (allLoggers) setProgramFilter(log, filter)
    refresh()
  }
  refresh()
  return {
    choose,
    reset(): void {
      toggles = []
      choose(undefined)
    },
  }
}
