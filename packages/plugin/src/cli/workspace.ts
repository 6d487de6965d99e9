import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Diagnostic, Findings, Platform } from '@logshake/compiler'
import type { Options } from '../config/options.js'
import { pathFrom } from '../config/paths.js'
import { positionAt, readScript } from '../config/text.js'
import { openProject, type Project } from '../core/project.js'
import { diagnose } from '../diagnostics.js'
import { type Flags, UsageError } from './arguments.js'
import { declaredImporter } from './declared-imports.js'
import { findRoot, statOf } from './files.js'
import { Progress } from './progress.js'
import { DiskResolver } from './resolver.js'

export interface Compiled {
  before: string
  after: string
  findings: Findings
}

/** A project whose files come from the disk instead of from a bundler. */
export class Workspace {
  private constructor(
    readonly root: string,
    readonly project: Project,
    readonly resolver: DiskResolver,
    readonly platform: Platform,
    readonly environment: string | undefined,
  ) {}

  static async open(paths: string[], flags: Flags, more: Options = {}): Promise<Workspace> {
    if (flags.root && !statOf(flags.root)?.isDirectory()) throw new UsageError(`--root ${flags.root} is no folder.`)
    const root = realpathSync(flags.root ?? findRoot(paths))
    const options = {
      mode: flags.mode,
      config: flags['no-config'] ? (false as const) : flags.config && resolve(flags.config),
      strict: flags.strict,
      // The command writes its own report. A path here makes the compiler look for escapes, which a report lists.
      report: flags.report ?? 'stdout.json',
      ...more,
    }
    const project = await openProject(options, {
      root,
      mode: undefined,
      ...(flags.environment && { environment: flags.environment }),
    })
    const platform = (flags.platform ? flags.platform === 'browser' : flags.environment === 'client')
      ? 'browser'
      : 'node'
    const resolver = new DiskResolver(root, [platform, project.config.mode], flags.alias ?? [])
    return new Workspace(root, project, resolver, platform, flags.environment)
  }

  /** For sources. Built files already have all their imports. */
  withAutoImports(): this {
    this.project.followAutoImports(declaredImporter(this.root))
    return this
  }

  /** Gives `undefined` for a file that the config excludes. */
  async compile(file: string): Promise<Compiled | undefined> {
    if (!this.project.handles(file)) return undefined
    let id: string, before: string
    try {
      id = realpathSync(file)
      before = readScript(id)
    } catch (error) {
      return { before: '', after: '', findings: this.#unreadable(file, error as NodeJS.ErrnoException) }
    }
    const { output, findings } = await this.project.transform({
      id,
      code: before,
      isLastTool: true,
      platform: this.platform,
      resolve: this.resolver.resolve,
    })
    return findings && { before, after: output?.code ?? before, findings }
  }

  async compileAll(files: string[]): Promise<Findings[]> {
    const findings: Findings[] = []
    const progress = new Progress(files.length)
    for (const file of files) {
      const compiled = await this.compile(file)
      if (compiled) findings.push(compiled.findings)
      progress.step()
    }
    progress.end()
    return findings
  }

  /** A logger behind such an import would go unseen, although the bundler may find it. */
  unresolvedImports(): Diagnostic[] {
    return [...this.resolver.unresolved].map(([specifier, importer]) => {
      const text = readScript(importer)
      const offsets = [`'${specifier}'`, `"${specifier}"`].map(quoted => text.indexOf(quoted))
      const place = { file: pathFrom(this.root, importer), ...positionAt(text, Math.max(0, ...offsets)) }
      const message = `The import ${specifier} was not found, so a logger that comes from it is not checked`
      const fix = 'Install the package, add the alias to paths in tsconfig.json, or pass --alias FROM=TO.'
      return diagnose('import-unresolved', place, message, fix)
    })
  }

  #unreadable(path: string, { code }: NodeJS.ErrnoException): Findings {
    const file = pathFrom(this.root, path)
    const fix = 'Check its permissions, or list it under exclude.'
    const diagnostics = [diagnose('file-unreadable', { file }, `This file cannot be read (${code})`, fix)]
    return { file, sites: [], escapes: [], lookAlikes: [], diagnostics, labels: [] }
  }
}
