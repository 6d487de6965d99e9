declare const process: { env: Record<string, string | undefined>; version: string }
declare const localStorage: { LOGSHAKE?: string }

/** From this major version on, Node prints a warning when `localStorage` is merely read. */
const NODE_WITH_STORAGE_WARNING = 25

/** The first filter. Either source may be missing or forbidden. */
export const filterFromEnvironment = (): string | undefined => {
  try {
    // Not `process.env`, which Vite replaces with an empty object in a build that may still run in Node.
    const { env, version } = process
    if (env.LOGSHAKE || parseInt(version.slice(1)) >= NODE_WITH_STORAGE_WARNING) return env.LOGSHAKE
  } catch {}
  try {
    return localStorage.LOGSHAKE
  } catch {}
}
