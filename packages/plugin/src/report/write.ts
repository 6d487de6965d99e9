import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { Diagnostic } from '@logshake/compiler'
import { pathFrom } from '../config/paths.js'
import { diagnose } from '../diagnostics.js'
import { type Report, toJson } from './format.js'

/** Writes the report as JSON or as a page, by the path's ending. Gives a diagnostic if it cannot. */
export async function writeReport(report: Report, path: string, root: string): Promise<Diagnostic | undefined> {
  const file = resolve(root, path)
  const failure = (cause: string, fix: string): Diagnostic =>
    diagnose('report-not-written', { file: pathFrom(root, file) }, `The report was not written: ${cause}`, fix)
  const text = /\.html$/i.test(file) ? (await import('./html.js')).toHtml(report) : toJson(report)
  try {
    const before = existsSync(file) ? await readFile(file, 'utf8') : ''
    // Writing the same text again would only wake a watcher.
    if (before === text) return undefined
    // `report: 'index.html'` must not cost anyone their page. Both formats name themselves at the top.
    if (before.trim() && !before.slice(0, 500).includes('"logshake-report"')) {
      return failure('this file exists and is no report', 'Give the report another path, or delete the file.')
    }
    await mkdir(dirname(file), { recursive: true })
    await writeFile(file, text)
    return undefined
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    return failure(`the file system says ${code}`, 'Give the report the path of a file that can be written.')
  }
}
