// What generated programs can use without importing it.

/** A value as it is now. The messages of the engine's own errors quote source text, so they are left out. */
export function show(value, depth = 0) {
  if (typeof value === 'function') return `function ${value.name}`
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value)
  if (value instanceof Error) return value.name
  if ('toggle' in value) return 'a logger'
  if (depth > 3) return '…'
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item, depth + 1)}`)
  return `${Array.isArray(value) ? 'array' : ''}{${entries.join(', ')}}`
}

const consoleMethods = ['log', 'debug', 'info', 'warn', 'error', 'trace']
const loggerMethods = [...consoleMethods, 'fatal', 'verbose', 'silly', 'at', 'raw', 'toggle']

/** The smallest signals: an effect runs again, at once, when one that it has read is set. */
function createSignals() {
  let running
  function effect(action) {
    const outer = running
    running = action
    try {
      action()
    } finally {
      running = outer
    }
  }
  function signal(value) {
    const readers = new Set()
    return {
      get: () => (running && readers.add(running), value),
      get value() {
        return this.get()
      },
      set value(next) {
        value = next
        Array.from(readers).forEach(effect)
      },
    }
  }
  return { effect, signal }
}

export function createGlobals({ events, crashes, endings }, muted, { configure }) {
  const note =
    name =>
    (...args) =>
      void events.push(`${name} ${args.map(arg => show(arg)).join(' ')}`)
  const out = note('out')
  const methods = (names, owner) => Object.fromEntries(names.map(name => [name, note(`${owner}.${name}`)]))
  const fake = { ...methods(loggerMethods, 'fake'), child: () => fake, enabled: topic => !note('fake.enabled')(topic) }
  const fullConsole = methods(consoleMethods, 'console')
  const console = { ...fullConsole, ...Object.fromEntries(muted.map(name => [name, () => {}])) }
  // Only a compiled program warns that the filter asks for what was removed.
  const { warn } = console
  console.warn = (...args) =>
    typeof args[0] === 'string' && args[0].startsWith('logshake: the') ? undefined : warn(...args)

  return {
    ...createSignals(),
    out,
    fake,
    console,
    yes: true,
    no: false,
    shuffled: { net: 2, db: 4, audit: 1 },
    same: value => value,
    crash: error => crashes.push(String(error?.stack ?? error)),
    atEnd: read => endings.push(read),
    setFilter: filter => void configure({ filter }),
    makeBox: () => ({
      count: 0,
      method() {
        return this?.count
      },
    }),
    Noisy: function () {
      out('made')
    },
    fail() {
      throw new Error('failed')
    },
    *count() {
      for (let index = 0; ; index++) yield index
    },
    attempt(action) {
      try {
        return action()
      } catch (error) {
        return error?.name
      }
    },
    /** What a keep comment does, for the program that is not compiled. */
    kept(logger) {
      if (logger === console) return fullConsole
      const child = logger.child()
      child.toggle('all,+*')
      return child
    },
  }
}
