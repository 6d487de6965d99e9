declare const process: { env: Record<string, string | undefined> }
declare const console: { warn(...args: unknown[]): void }

/** Adds the fix to a message. Bundlers drop it from production builds, where `NODE_ENV` is a constant. */
export function advise(mistake: string): string {
  try {
    if (process.env.NODE_ENV !== 'production') {
      mistake += mistake.startsWith('logshake: bad label')
        ? '. A table holds up to 31 labels and no repeated name: rename this one, or split the table.'
        : ". In LOGSHAKE, configure, toggle or a logger's level, write a level (fatal, error, warn, info, debug," +
          ' verbose, trace, silly, none, production, development, all or a number), +name or -name,' +
          ' with an optional "logger=" in front.'
    }
  } catch {
    // No `process`: the short message stands.
  }
  return mistake
}

export const refuse = (mistake: string): never => {
  throw Error(mistake)
}

const warned: unknown[] = []

/** Warns, unless the same subject has had its warning. Without one, the message is the subject. */
export const warnOnce = (message: string, subject: unknown = message, ...details: unknown[]): void => {
  if (!warned.includes(subject)) {
    warned.push(subject)
    try {
      console.warn(message, ...details)
    } catch {}
  }
}
