import { readScript } from '../config/text.js'
import { printable } from '../diagnostics.js'
import { createReport } from '../report/format.js'
import { summarize } from '../report/summary.js'
import { type Flags, UsageError } from './arguments.js'
import { findScripts, statOf } from './files.js'
import { exitCodeFor, printCode, printDiagnostics, printFindings } from './print.js'
import { type Compiled, Workspace } from './workspace.js'

async function diffOf({ before, after, findings: { file } }: Compiled): Promise<string> {
  if (before === after) return ''
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff')
  const options = { context: 1, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(file, file, before, after, undefined, undefined, options)
}

/** `logshake explain`. The code goes to stdout and all else to stderr. Gives the exit code. */
export async function explain(path: string, flags: Flags): Promise<number> {
  if (statOf(path)?.isDirectory()) throw new UsageError(`${path} is a folder. Name one file, or use logshake check.`)
  const [file, ...others] = findScripts([path])
  if (others.length > 0) throw new UsageError(`${path} matches several files. Name one, or use logshake check.`)
  const workspace = (await Workspace.open([path], flags)).withAutoImports()
  const compiled = await workspace.compile(file!)
  if (!compiled) {
    if (!flags.diff) printCode(readScript(file!))
    process.stderr.write(
      `logshake: ${printable(path)} stays as it is: the config's include or exclude leaves it out.\n`,
    )
    return 0
  }
  const report = createReport(workspace.project.config.mode, [compiled.findings], workspace.unresolvedImports())
  printCode(flags.diff ? await diffOf(compiled) : compiled.after)
  printFindings(report, process.stderr)
  printDiagnostics(report.diagnostics)
  process.stderr.write(`${summarize(report)}\n`)
  return exitCodeFor(report.diagnostics)
}
