// pino has no public way to ask a logger for these. It keeps them under symbols, such as `Symbol('pino.stream')`.
// Where one is missing, as in pino's build for browsers, the record is forwarded without what it would add.

/** Finds a symbol by its name, because the user's copy of pino is not imported here. */
function findSymbol(owner: object | undefined, name: string): symbol | undefined {
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertySymbols(holder).find(symbol => symbol.description === 'pino.' + name)
    if (found) return found
  }
}

export function pinoMember<Value>(owner: object | undefined, name: string): Value | undefined {
  const symbol = findSymbol(owner, name)
  return symbol && (owner as Record<symbol, Value>)[symbol]
}

/** Cuts `,"a":1,"b":[2,3]` into `[['a', ',"a":1'], ['b', ',"b":[2,3]']]`. Parsing it would round large integers. */
function splitMembers(json: string): [key: string, text: string][] {
  const starts: { key: string; index: number }[] = []
  let depth = 0
  for (const { 0: token, 1: comma, 2: text, index } of json.matchAll(/(,?)("(?:[^"\\]|\\.)*")|[{}[\]]/g)) {
    if (!text) depth += '{['.includes(token) ? 1 : -1
    else if (comma && depth === 0) starts.push({ key: JSON.parse(text), index })
  }
  return starts.map(({ key, index }, at) => [key, json.slice(index, starts[at + 1]?.index)])
}

/** The keys that the logger's options give to the level, the time and the message, such as `severity`. */
export function configuredKeys(logger: object): string[] {
  const level = Object.values(pinoMember<Record<number, string>>(logger, 'lsCache') ?? {})[0] ?? '{'
  const time = pinoMember<() => string>(logger, 'time')?.call(logger) ?? ''
  const keys = splitMembers(',' + level.slice(1) + time).map(([key]) => key)
  return [...keys, pinoMember<string>(logger, 'messageKey') ?? 'msg']
}

/**
 * Makes the function that gives the logger without those of its bindings that `data` has too. pino would write both,
 * as in `{"name":"app","name":"shop"}`.
 */
export function bindingsRemover<Logger extends object>(logger: Logger): (data: object) => Logger {
  const symbol = findSymbol(logger, 'chindings')
  if (!symbol || pinoMember(logger, 'nestedKey')) return () => logger
  // pino makes its children in the same way.
  const child = Object.create(logger)
  let json: unknown
  let members: [key: string, text: string][] = []
  return data => {
    // `setBindings` may have added some.
    const current = (logger as Record<symbol, string>)[symbol]!
    if (current !== json) members = splitMembers((json = current))
    const kept = members.filter(([key]) => !Object.hasOwn(data, key))
    if (kept.length === members.length) return logger
    child[symbol] = kept.map(([, text]) => text).join('')
    return child
  }
}
