declare const process: { env: Record<string, string | undefined> }
declare const localStorage: { LOGSHAKE?: string }

/** The first filter. Either source may be missing or forbidden. */
export const filterFromEnvironment = (): string | undefined => {
  try {
    // Not `process.env`, which Vite replaces with an empty object in a build that may still run in Node.
    const { env } = process
    if (env.LOGSHAKE) return env.LOGSHAKE
  } catch {}
  try {
    return localStorage.LOGSHAKE
  } catch {}
}
