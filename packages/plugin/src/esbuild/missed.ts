import { resolve } from 'node:path'
import type { Diagnostic } from '@logshake/compiler'
import type { BuildOptions, Metafile } from 'esbuild'
import { angularCommand, isAngularBuild } from '../angular/builder.js'
import { readOriginal } from '../compiled/transform.js'
import { languageOf } from '../core/ids.js'
import type { Project } from '../core/project.js'
import type { TransformRequest } from '../core/transform.js'
import { textOf } from './resolver.js'
import type { EsbuildSession } from './session.js'

const message = 'The bundler loads this code without asking logshake, so its logs are left as they are'

async function check(project: Project, request: TransformRequest, fix: string): Promise<Diagnostic[]> {
  if (!project.codeFilter.test(request.code)) return []
  const { output, findings } = await project.transform(request)
  if (!output || !findings) return []
  const { file, sites } = findings
  const { line = 1, column = 1 } = sites[0] ?? {}
  const isError = project.config.settings.strict && sites.some(site => site.verdict === 'removed')
  return [{ code: 'out-of-reach', severity: isError ? 'error' : 'warning', file, line, column, message, fix }]
}

/**
 * Finds the code that we would have changed but never got: files that an earlier plugin loaded, and an entry that is
 * given as text. The build has ended, so its metafile stands in for the resolver.
 */
export async function findMissed(
  session: EsbuildSession,
  { inputs }: Metafile,
  options: BuildOptions = {},
): Promise<Diagnostic[]> {
  const { stdin } = options
  const orderFix = isAngularBuild(options)
    ? `Angular puts its own plugin first. Remove logshake() from the plugins, and build with: ${angularCommand}`
    : 'Put logshake() first in the list of plugins.'
  const { languages, seen } = session
  const project = session.project!
  const fileOf = (input: string): string => resolve(project.root, input.replace(/\?.*/s, ''))
  const imports = new Map(Object.entries(inputs).map(([input, { imports }]) => [fileOf(input), imports]))
  const stdinId =
    stdin && (stdin.sourcefile ? resolve(project.root, stdin.resolveDir ?? '', stdin.sourcefile) : fileOf('<stdin>'))
  const bundler = {
    graph: 'missed',
    platform: session.platform,
    resolve(specifier: string, importer: string): string | undefined {
      const found = imports.get(importer)?.find(({ original, external }) => original === specifier && !external)
      return found && fileOf(found.path)
    },
  }

  project.forgetModules()
  const found = Array.from(imports.keys(), id => {
    if (id === stdinId) {
      const language = languages.ofFile(`.${stdin!.loader ?? 'js'}`)
      const fix = 'Move it into a file, and import that from stdin.'
      return language ? check(project, { ...bundler, id, code: textOf(stdin!.contents), language }, fix) : []
    }
    const language = seen.has(id) ? undefined : (languages.ofFile(id) ?? languageOf(id))
    const code = language && readOriginal(id)
    return code ? check(project, { ...bundler, id, code, language }, orderFix) : []
  })
  return (await Promise.all(found)).flat()
}
