import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const fixture = (name: string) => fileURLToPath(new URL('fixtures/' + name, import.meta.url))

const inherited = Object.entries(process.env).filter(([name]) => !/^(LOGSHAKE|VITEST|FORCE_COLOR)/.test(name))

/** Runs Node to its end. The times in front of log lines are left out. */
export const runNode = (args: string[], env: Record<string, string> = {}, cwd?: string) =>
  new Promise<{ code: unknown; stdout: string; stderr: string }>(resolve => {
    const options = { cwd, env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env }, maxBuffer: Infinity }
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr: stderr.replace(/^[\d-]{10} [\d:.]{12} /gm, '') }),
    )
  })
