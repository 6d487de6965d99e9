import { resolve } from 'node:path'
import { createReport, toJson } from '../report/format.js'
import { unknownLabels } from '../report/labels.js'
import { severePatterns, unmatchedPatterns } from '../report/patterns.js'
import { summarize } from '../report/summary.js'
import { writeReport } from '../report/write.js'
import { type Flags, UsageError } from './arguments.js'
import { findScripts, statOf } from './files.js'
import { exitCodeFor, printDiagnostics, printFindings } from './print.js'
import { Workspace } from './workspace.js'

/** `logshake check`. Gives the exit code. */
export async function check(given: string[], flags: Flags): Promise<number> {
  const paths = given.length > 0 ? given : [flags.root ?? '.']
  const workspace = (await Workspace.open(paths, flags)).withAutoImports()
  const { config } = workspace.project
  const findings = await workspace.compileAll(findScripts(paths))
  // Single files, as a commit hook passes them, may all be excluded, and say nothing of the labels and calls in the others.
  const isPartial = paths.every(path => statOf(path)?.isFile())
  if (findings.length === 0 && !isPartial) {
    throw new UsageError(`The config's include and exclude leave no script in ${paths.join(', ')}.`)
  }
  const unused = isPartial
    ? []
    : [...(await unknownLabels(config, findings)), ...(await unmatchedPatterns(config, findings))]
  const overall = [...workspace.unresolvedImports(), ...unused, ...(await severePatterns(config, findings))]
  const report = createReport(config.mode, findings, overall)
  const failure = flags.report ? await writeReport(report, resolve(flags.report), workspace.root) : undefined

  if (flags.json) process.stdout.write(toJson(report))
  else if (!flags.quiet) printFindings(report, process.stdout)
  const diagnostics = failure ? [...report.diagnostics, failure] : report.diagnostics
  printDiagnostics(diagnostics)
  if (!flags.json) process.stdout.write(`${summarize(report, failure ? undefined : flags.report)}\n`)
  return exitCodeFor(diagnostics)
}
