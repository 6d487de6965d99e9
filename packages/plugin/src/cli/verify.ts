import type { Findings } from '@logshake/compiler'
import { pathFrom } from '../config/paths.js'
import { settingsIn } from '../core/environments.js'
import { printable } from '../diagnostics.js'
import { checkOutput } from '../output/check.js'
import { readProgram } from '../output/disk-program.js'
import { filesBelow, isInside, readOutput } from '../output/folder.js'
import { checkMaps } from '../output/maps.js'
import { isScriptName, mayHoldCalls } from '../output/names.js'
import { removedCallsIn } from '../output/program.js'
import { counted } from '../report/summary.js'
import { type Flags, UsageError } from './arguments.js'
import { builtFolder } from './built-folder.js'
import { statOf } from './files.js'
import { exitCodeFor, printDiagnostics } from './print.js'
import { Workspace } from './workspace.js'

/** What a clean result does not cover. */
function caveatsOf({ project }: Workspace, findings: Findings[], { environment, platform }: Flags): string {
  const lookAlikes = findings.flatMap(found => found.lookAlikes).length
  const differsByEnvironment = project.config.settings.overrides.some(({ environments }) => environments)
  const removesNothing = project.config.mode !== 'production' && removedCallsIn(findings).length === 0
  return [
    removesNothing ? '. The config removes no call in this mode' : '',
    lookAlikes > 0 ? `. Not looked for: ${counted(lookAlikes, 'look-alike')}, which logshake check lists` : '',
    differsByEnvironment && !environment && !platform
      ? ". These are the server's toggles: for the client's files, add --environment client"
      : '',
  ].join('')
}

/** `logshake verify`. The project's sources say what should be gone. Gives the exit code. */
export async function verify(path: string, flags: Flags): Promise<number> {
  const folder = builtFolder(path)
  // A report would list escapes, and the search for those parses whole dependencies.
  const workspace = (await Workspace.open([path], flags, { report: false })).withAutoImports()
  const { root, project, resolver, platform, environment } = workspace
  const { config } = project
  const all = filesBelow(folder).filter(file => statOf(file)?.isFile())
  const built = all.filter(mayHoldCalls)
  // A check of nothing would pass, and hide a wrong path in CI.
  if (built.length === 0) throw new UsageError(`There is no script or page in ${path}. Build first.`)
  if (isInside(root, folder)) throw new UsageError(`${path} holds the project itself. Name the folder of its output.`)
  const program = await readProgram(project, { resolver, platform, outDirs: [folder] })
  if (program.sources.length === 0 && !config.settings.adopt.includes('console')) {
    throw new UsageError(`There are no sources to compare ${path} with. Run this in the project, or give --root.`)
  }

  // Before the check, which follows the imports of dependencies too.
  const unresolved = workspace.unresolvedImports()
  const checked = built.filter(file => !config.excludes(pathFrom(root, file)))
  const maps = all.filter(file => file.endsWith('.map') || isScriptName(file))
  const diagnostics = [
    ...unresolved,
    ...(await checkOutput(settingsIn(config.settings, platform, environment), program, readOutput(root, checked))),
    ...checkMaps(program.findings, readOutput(root, maps)),
  ]
  printDiagnostics(diagnostics)
  const count = diagnostics.filter(({ code }) => code === 'call-ships').length
  const outcome = count === 0 ? 'no removed call ships' : `${counted(count, 'call')} should be gone`
  const basis = `${counted(checked.length, 'file')} checked for ${counted(removedCallsIn(program.findings).length, 'removed call')}`
  process.stdout.write(
    `${printable(`logshake: ${outcome} (${config.mode}, ${basis})${caveatsOf(workspace, program.findings, flags)}`)}\n`,
  )
  return exitCodeFor(diagnostics)
}
