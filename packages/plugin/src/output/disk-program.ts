import { realpathSync } from 'node:fs'
import type { Findings, Platform } from '@logshake/compiler'
import { scriptsIn } from '../cli/files.js'
import type { DiskResolver } from '../cli/resolver.js'
import { readOriginal } from '../compiled/transform.js'
import { pathFrom } from '../config/paths.js'
import type { Project } from '../core/project.js'
import { isInside } from './folder.js'
import type { Program } from './program.js'

/** These never ship. A test that expects a message would pass for a use of it. */
const neverShips = /\.(?:test|spec|stories)\.\w+$|^[^/]*\.config\.\w+$|(?:^|\/)__tests__\//
const importedName = /\b(from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g

/** The project's sources, for output that was built out of our sight. `outDirs` hold no sources. */
export async function readProgram(
  project: Project,
  { resolver, platform, outDirs }: { resolver: DiskResolver; platform: Platform; outDirs: string[] },
): Promise<Program & { sources: string[] }> {
  const sources = scriptsIn([project.root])
    .filter(file => !neverShips.test(pathFrom(project.root, file)) && !outDirs.some(dir => isInside(file, dir)))
    .map(file => realpathSync(file))
  const known = new Map<string, Findings | undefined>()
  async function findingsOf(id: string): Promise<Findings | undefined> {
    if (!known.has(id)) {
      const request = { id, code: readOriginal(id) ?? '', isLastTool: true, platform, resolve: resolver.resolve }
      known.set(id, (await project.transform(request)).findings)
    }
    return known.get(id)
  }
  const findings: Findings[] = []
  for (const id of sources) findings.push(...[(await findingsOf(id)) ?? []].flat())

  function withImports(): string[] {
    const ids = new Set(sources)
    for (const id of ids) {
      for (const [, keyword, name] of (readOriginal(id) ?? '').matchAll(importedName)) {
        const file = resolver.resolve(name!, id, keyword === 'require' ? 'require' : 'import')
        if (file && !outDirs.some(dir => isInside(file, dir))) ids.add(file)
      }
    }
    return [...ids]
  }
  return { sources, findings, files: () => withImports().map(id => ({ id, findings: () => findingsOf(id) })) }
}
