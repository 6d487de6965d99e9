import type { Diagnostic, Findings, Platform } from '@logshake/compiler'
import { settingsIn } from '../core/environments.js'
import { isAssetQuery, parseId } from '../core/ids.js'
import type { Project } from '../core/project.js'
import { checkOutput, type OutputFile } from './check.js'
import type { Program } from './program.js'

/** What a bundler knows about the build whose output is checked. */
export interface BuildFacts {
  findings: Findings[]
  /** Of every module, also those that the compiler left alone. */
  ids: Iterable<string>
  platform: Platform
  environment?: string | undefined
}

function programOf(project: Project, { findings, ids }: BuildFacts): Program {
  return {
    findings,
    files() {
      const byPath = new Map(findings.map(found => [found.file, found]))
      // A file that is imported for its address is copied, not compiled.
      const modules = Array.from(ids, parseId).filter(({ query, isVirtual }) => !isVirtual && !isAssetQuery(query))
      const files = new Set(modules.map(({ name }) => name))
      return Array.from(files, id => ({ id, findings: () => byPath.get(project.pathOf(id)) }))
    },
  }
}

/** What `strict` asks of a build's scripts and pages. */
export async function checkBuild(
  project: Project,
  facts: BuildFacts,
  files: OutputFile[],
  program: Program = programOf(project, facts),
): Promise<Diagnostic[]> {
  const { config } = project
  const settings = settingsIn(config.settings, facts.platform, facts.environment)
  return checkOutput(
    settings,
    program,
    files.filter(({ path }) => !config.excludes(path)),
  )
}
