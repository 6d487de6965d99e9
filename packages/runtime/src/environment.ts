declare const process: { env: Record<string, string | undefined>; version: string }
declare const localStorage: { LOGSHAKE?: string }

/** The first filter. Either source may be missing or forbidden. */
export const filterFromEnvironment = (): string | undefined => {
  try {
    // Not `process.env`, which Vite replaces with an empty object in a build that may still run in Node.
    const { env, version } = process
    // From version 25 on, Node prints a warning when `localStorage` is merely read.
    if (env.LOGSHAKE || version > 'v25') return env.LOGSHAKE
  } catch {}
  try {
    return localStorage.LOGSHAKE
  } catch {}
}
