import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  lstatSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'

export interface Replacement {
  to: string
  /** Gives the permissions, and the content unless there is a `text`. */
  from: string
  text?: string | undefined
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** The name is fixed, so that the next run takes up what a killed one left. */
const draftOf = (file: string): string => join(dirname(file), `.${basename(file)}.logshake-draft`)

export const isDraft = (file: string): boolean => file.endsWith('.logshake-draft')

function writeDraft({ from, text }: Replacement, draft: string): void {
  mkdirSync(dirname(draft), { recursive: true })
  rmSync(draft, { force: true })
  if (text !== undefined) {
    writeFileSync(draft, text, { flag: 'wx' })
    chmodSync(draft, statSync(from).mode)
  } else if (lstatSync(from).isSymbolicLink()) symlinkSync(readlinkSync(from), draft)
  else copyFileSync(from, draft)
}

/**
 * Writes every file under another name first, and then renames them all, so a full disk changes nothing. A signal
 * waits until the end, so a script and its map stay a pair. Gives the file that failed, if one did.
 */
export async function replaceFiles(files: Replacement[]): Promise<{ file: string; cause: string } | undefined> {
  let received: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => void (received = signal)
  for (const signal of signals) process.on(signal, hold)
  let file = ''
  try {
    for (const one of files) writeDraft(one, draftOf((file = one.to)))
    for (const { to } of files) renameSync(draftOf((file = to)), to)
    return undefined
  } catch (error) {
    for (const { to } of files) discard(draftOf(to))
    return { file, cause: (error as NodeJS.ErrnoException).code ?? String(error) }
  } finally {
    // Signals are delivered between two turns of the event loop.
    await setImmediate().then(() => setImmediate())
    for (const signal of signals) process.off(signal, hold)
    if (received) process.kill(process.pid, received)
  }
}

function discard(draft: string): void {
  try {
    rmSync(draft, { force: true })
  } catch {
    // Whatever kept it from being written also keeps it from being removed.
  }
}
