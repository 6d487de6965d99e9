const reported = /* @__PURE__ */ new WeakSet<object>()

/** Warns on the console, unless the same subject has had its warning. */
export function reportOnce(subject: object, message: string, ...details: unknown[]): void {
  if (reported.has(subject)) return
  reported.add(subject)
  try {
    console.warn('%s', 'logshake: ' + message, ...details)
  } catch {
    // There is nowhere left to say it.
  }
}

/** Throws for a mistake in setting a sink up, where the program can still be told. */
export function refuse(where: string, problem: string, fix: string): never {
  throw new TypeError(`logshake: ${where}: ${problem}. ${fix}.`)
}
