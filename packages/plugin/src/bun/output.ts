import { resolve } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import type { BuildArtifact } from 'bun'
import type { Metafile } from 'esbuild'
import { readOriginal } from '../compiled/transform.js'
import { pathFrom } from '../config/paths.js'
import type { EsbuildSession } from '../esbuild/session.js'
import type { OutputFile } from '../output/check.js'
import { mayHoldCalls } from '../output/names.js'
import { hasRemovedText } from '../output/texts.js'

/** Checks the scripts and pages that Bun made or copied. A `metafile` adds the modules that other plugins loaded. */
export async function checkArtifacts(
  { project, platform, seen }: EsbuildSession,
  findings: Findings[],
  artifacts: BuildArtifact[],
  metafile: Metafile | undefined,
): Promise<Diagnostic[]> {
  if (!project || !(project.config.settings.strict || hasRemovedText(findings))) return []
  const { root } = project
  const files = await Promise.all(
    artifacts
      .filter(({ path }) => mayHoldCalls(path))
      .map(async artifact => ({
        path: pathFrom(root, resolve(root, artifact.path)),
        text: await artifact.text(),
        isChunk: artifact.kind !== 'asset',
      })),
  )
  const loaded = [...seen, ...Object.keys(metafile?.inputs ?? {}).map(name => resolve(root, name))]
  const { checkBuild } = await import('../output/build.js')
  return checkBuild(project, { findings, ids: withoutCopied(loaded, files), platform }, files)
}

/** Bun does not say which file an asset is a copy of. The files are read only if a call has to be explained. */
function* withoutCopied(ids: string[], files: OutputFile[]): Generator<string> {
  const copies = new Set<string | undefined>(files.flatMap(({ text, isChunk }) => (isChunk ? [] : text)))
  for (const id of ids) if (copies.size === 0 || !copies.has(readOriginal(id))) yield id
}
