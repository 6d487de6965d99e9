import type { Fields, LogRecord, Sink } from '@logshake/runtime'
import { refuse } from '../report.js'
import { inspect } from '../values/inspect.js'
import { wrap } from '../wrap.js'
import { censoredCopies } from './copy.js'
import { addUnlisted, Graph, isObject } from './graph.js'
import { ANY, DEEP, parsePath, type Path, USAGE } from './paths.js'

const UNCHECKED = '[Redacted: could not be checked]'

/** Marks the keys that a path leads to. Gives whether there were any. */
function markSecrets(graph: Graph, starts: Set<object>, { step, rest }: Path): boolean {
  const next = step === DEEP ? starts : new Set<object>()
  let found = false
  // `starts` grows in the loop: by the results of `toJSON`, and under `**` by all that can be reached.
  for (const value of starts) {
    const node = graph.nodeOf(value)
    if (node.jsonResult) starts.add(node.jsonResult)
    if (typeof step === 'string') addUnlisted(node, step)
    for (const [key, item] of node.entries) {
      if (step !== ANY && step !== DEEP && (typeof key === 'number' ? String(key) : key) !== step) continue
      if (!rest && item !== undefined) {
        ;(node.secrets ??= new Set()).add(key)
        found = true
      } else if (isObject(item)) next.add(item)
    }
  }
  return rest ? markSecrets(graph, next, rest) : found
}

/** The values with their secrets hidden; the same list if they have none. */
function censor(values: unknown[], paths: readonly Path[]): unknown[] {
  const graph = new Graph()
  const roots = values.filter(isObject)
  if (!paths.filter(path => markSecrets(graph, new Set(roots), path)).length) return values
  const copies = censoredCopies(graph, graph.leadingToSecrets(roots))
  return values.map(value => copies.get(value) ?? value)
}

function censorRecord(record: LogRecord, paths: readonly Path[]): LogRecord {
  const values = [record.fields, ...record.args]
  try {
    const censored = censor(values, paths)
    return censored === values ? record : { ...record, fields: censored[0] as Fields, args: censored.slice(1) }
  } catch {
    // The check did not finish, so any object could hold a secret.
    const blank = (value: unknown): unknown => (isObject(value) ? UNCHECKED : value)
    const fields = Object.fromEntries(Object.entries(record.fields).map(([key, value]) => [key, blank(value)]))
    return { ...record, fields: censor([fields], paths)[0] as Fields, args: record.args.map(blank) }
  }
}

/**
 * Hides what the paths lead to, from the fields and from each argument that is an object. It passes on copies,
 * and never changes the caller's objects.
 *
 * @example
 * redact(['password', 'req.headers.cookie', 'cards[*].number', '**.token'], jsonSink())
 */
export function redact(paths: readonly string[], sink: Sink): Sink {
  if (!Array.isArray(paths)) refuse(USAGE, `paths is ${inspect(paths)}`, "Pass a list, such as ['user.password']")
  const parsed = paths.map(parsePath)
  return wrap(USAGE, sink, record => sink(censorRecord(record, parsed)))
}
