import { execFile } from 'node:child_process'
import { dirname } from 'node:path'
import { promisify } from 'node:util'

export interface RunOptions {
  env?: Record<string, string>
  cwd?: string
  args?: string[]
  /** Default: this Node. */
  command?: string
  /** For the command, in front of the file. */
  flags?: string[]
}

/** Runs a file in a process of its own. Rejects, with what it printed, if it fails. */
export async function run(
  file: string,
  { env, cwd = dirname(file), args = [], command = process.execPath, flags = [] }: RunOptions = {},
): Promise<{ stdout: string; stderr: string; lines: string[] }> {
  const { LOGSHAKE: _filter, DEBUG: _debug, NODE_ENV: _mode, ...inherited } = process.env
  const { stdout, stderr } = await promisify(execFile)(command, [...flags, file, ...args], {
    cwd,
    env: { ...inherited, NO_COLOR: '1', ...env },
    maxBuffer: 1 << 28,
  })
  return { stdout, stderr, lines: stdout ? stdout.replace(/\r?\n$/, '').split(/\r?\n/) : [] }
}
