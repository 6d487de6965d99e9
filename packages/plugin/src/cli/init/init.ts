import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Findings } from '@logshake/compiler'
import { findConfig } from '../../config/find.js'
import { pathFrom } from '../../config/paths.js'
import { printable } from '../../diagnostics.js'
import { createReport, type Report } from '../../report/format.js'
import { counted, countsOf, lacksAdopting } from '../../report/summary.js'
import { type Flags, UsageError } from '../arguments.js'
import { findScripts, scriptsIn } from '../files.js'
import { printDiagnostics } from '../print.js'
import { Workspace } from '../workspace.js'
import { bundlerAdvice } from './bundlers.js'
import { callsLines, configText, describeCalls, quoted } from './config-text.js'
import { type Manifest, readManifest } from './manifest.js'
import { callsFor, type Suggestion, suggestionsFor, withOthers } from './suggestions.js'

/** An ES module in any project, and outside what tsc compiles. */
const configName = 'logshake.config.mjs'

/** A build does not hold these, and would warn of a pattern that only they match. */
const unbuilt = /(?:^|\/)(?:tests?|__tests__|__mocks__|e2e|examples?|scripts)\/|\.(?:test|spec|config)\.\w+$/

const listed = (names: readonly string[]): string =>
  names.length === 1 ? quoted(names[0]!) : `[${names.map(quoted).join(', ')}]`

function writeConfig(root: string, suggestions: Suggestion[]): string[] {
  const file = join(root, configName)
  try {
    writeFileSync(file, configText(suggestions), { flag: 'wx' })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new UsageError(`${file} cannot be written (${code}). Check its folder, or name another with --root.`)
  }
  const count = suggestions.reduce((sum, { calls }) => sum + calls.length, 0)
  const more = `It also lists ${counted(count, 'more call')} that may be logs: delete the // in front of each line that you agree with.`
  return [`Wrote ${pathFrom(process.cwd(), file)}, with adopt: 'auto'.`, ...(suggestions.length > 0 ? [more] : [])]
}

function additionsTo(file: string, adopted: readonly string[], suggestions: Suggestion[]): string[] {
  const name = pathFrom(process.cwd(), file)
  const adopt = adopted.includes('auto') ? [] : [`  adopt: ${listed(['auto', ...adopted])},`]
  const lines = [...adopt, ...callsLines(suggestions)]
  return lines.length > 0 ? [`${name} stays as it is. Add to it:`, '', ...lines] : [`${name} needs nothing more.`]
}

function consoleAdvice({ lookAlikes }: Report, adopted: readonly string[], { hasCommand }: Manifest): string[] {
  const calls = lookAlikes.filter(lookAlike => lacksAdopting(lookAlike, 'console'))
  if (calls.length === 0) return []
  const setting = `adopt: ${listed([...adopted, 'console'])}`
  return [
    `console is not adopted, so these stay: ${describeCalls(calls)}`,
    hasCommand
      ? `Leave it so: this package has a command, and they may be its output. If none is, write ${setting}.`
      : `Adopt it, unless they are the program's output: ${setting}. info, warn and error stay.`,
  ]
}

/** `logshake init`. Gives the exit code. */
export async function init(given: string[], flags: Flags): Promise<number> {
  const paths = given.length > 0 ? given : [flags.root ?? '.']
  // What a build removes is the question, whatever NODE_ENV is in this shell.
  const asked = { ...flags, mode: flags.mode ?? 'production', strict: false }
  const { root, project } = await Workspace.open(paths, asked)
  const adopted = project.config.settings.adopt
  const adopt = [...new Set(['auto' as const, ...adopted])]
  const workspace = (await Workspace.open(paths, asked, { adopt })).withAutoImports()

  const folder = resolve(paths[0]!)
  const files =
    given.length > 0 ? findScripts(given) : scriptsIn(paths).filter(file => !unbuilt.test(pathFrom(folder, file)))
  const findings = await workspace.compileAll(files)
  const report = createReport(asked.mode, findings, [])
  printDiagnostics(report.diagnostics.filter(({ code }) => code !== 'kept-argument'))

  const compileWith = async (chosen: Suggestion[]): Promise<Findings[]> =>
    chosen.length > 0
      ? (await Workspace.open(paths, asked, { adopt, calls: callsFor(chosen) })).withAutoImports().compileAll(files)
      : findings
  const groups = suggestionsFor(report.lookAlikes)
  const suggestions = withOthers(groups, findings, await compileWith(groups))
  const present = findConfig(flags.config && resolve(flags.config), root)
  const manifest = readManifest(root)
  const paragraphs = [
    present ? additionsTo(present, adopted, suggestions) : writeConfig(root, suggestions),
    [`With adopt: ${listed(adopt)}, in these files: ${countsOf(report)}`],
    consoleAdvice(report, adopt, manifest),
    ...bundlerAdvice(root, manifest),
  ]
  const texts = paragraphs.filter(lines => lines.length > 0).map(lines => `${lines.map(printable).join('\n')}\n`)
  process.stdout.write(texts.join('\n'))
  return 0
}
