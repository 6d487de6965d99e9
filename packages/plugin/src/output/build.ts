import type { Diagnostic, Findings, Platform } from '@logshake/compiler'
import { settingsIn } from '../core/environments.js'
import { isAssetQuery, parseId } from '../core/ids.js'
import type { Project } from '../core/project.js'
import type { OutputFile } from './check.js'
import { withoutOtherUses } from './other-uses.js'
import type { Program, ProgramFile } from './program.js'
import type { Sighting } from './put-back.js'
import { MessageSearch } from './search.js'

/** What a bundler knows about the build whose output is checked. */
export interface BuildFacts {
  /** The check corrects these, so they must be copies of what a cache keeps. */
  findings: Findings[]
  /** Of every module, also those that the compiler left alone. */
  ids: Iterable<string>
  /** An entry that was given as text. */
  stdin?: { id: string; code: string } | undefined
  platform: Platform
  environment?: string | undefined
}

function programOf(project: Project, { findings, ids, stdin }: BuildFacts): Program {
  function listFiles(): ProgramFile[] {
    const byPath = new Map(findings.map(found => [found.file, found]))
    // A file that is imported for its address is copied, not compiled.
    const modules = Array.from(ids, parseId).filter(({ query, isVirtual }) => !isVirtual && !isAssetQuery(query))
    const names = new Set(modules.map(({ name }) => name))
    const onDisk = Array.from(names, id => ({ id, findings: () => byPath.get(project.pathOf(id)) }))
    return stdin ? [...onDisk, { ...stdin, findings: () => undefined }] : onDisk
  }
  let files: ProgramFile[] | undefined
  return { findings, files: () => (files ??= listFiles()) }
}

/** Not a method named `eval`, nor the `eval('require')` that hides a name from bundlers. */
const embeddedScript = /\beval\(\s*(?!(['"`])[\w$.]*\1\))['"`/]|data:(?:text|application)\/(?:x-)?javascript/

/** The files that are worth parsing. */
async function withRemovedText(program: Program, files: OutputFile[], isStrict: boolean): Promise<OutputFile[]> {
  const messages = program.findings.flatMap(({ sites }) => sites.flatMap(({ message }) => message ?? []))
  const search = new MessageSearch(messages)
  const hits = files.map(({ text, isChunk = false }) => search.findIn(text, isChunk))
  const unexplained = isStrict ? new Set(hits.flat()) : await withoutOtherUses(program, hits.flat())
  return files.filter((_, index) => hits[index]!.some(text => unexplained.has(text)))
}

/**
 * Looks in a build's scripts and pages for the calls that it removed, and warns. `strict` gives errors instead, and
 * also looks for `console` calls that the compiler never saw.
 */
export async function checkBuild(
  project: Project,
  facts: BuildFacts,
  files: OutputFile[],
  program: Program = programOf(project, facts),
): Promise<Diagnostic[]> {
  const { config } = project
  const settings = settingsIn(config.settings, facts.platform, facts.environment)
  const included = files.filter(({ path }) => !config.excludes(path))
  // The verdicts on a chunk's own `console` calls are known, but not on those of a script inside it.
  const mayHoldUnseen = ({ isChunk, text }: OutputFile): boolean =>
    settings.strict && (!isChunk || embeddedScript.test(text))
  const searched = included.filter(file => !mayHoldUnseen(file))
  const withText = new Set(await withRemovedText(program, searched, settings.strict))
  const suspects = included.filter(file => withText.has(file) || mayHoldUnseen(file))
  if (suspects.length === 0) return []

  const [{ checkOutput }, { correctFindings }] = await Promise.all([import('./check.js'), import('./put-back.js')])
  const sightings: Sighting[] = []
  const asked = settings.strict ? settings : { ...settings, adopt: [] }
  const diagnostics = await checkOutput(asked, program, suspects, sighting => sightings.push(sighting))
  correctFindings(facts.findings, sightings)
  if (settings.strict) return diagnostics
  return diagnostics.filter(({ code }) => code === 'call-ships').map(one => ({ ...one, severity: 'warning' }))
}
