import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import type { BuildOptions, BuildResult } from 'esbuild'
import { pathFrom } from '../config/paths.js'
import { checkBuild } from '../output/build.js'
import { mayHoldCalls } from '../output/names.js'
import { textOf } from './resolver.js'
import type { EsbuildSession } from './session.js'

/** The output of a build that writes to standard output cannot be read, and so passes. */
export async function checkResult(
  { project, platform }: EsbuildSession,
  findings: Findings[],
  { metafile, outputFiles }: BuildResult,
  { outdir, outfile, stdin }: BuildOptions,
): Promise<Diagnostic[]> {
  if (!project || !metafile) return []
  const { root } = project
  const outputs = Object.entries(metafile.outputs).filter(([name]) => mayHoldCalls(name))
  // The `file` and `copy` loaders make an output of all the bytes of one input.
  const copies = new Map(
    outputs.flatMap(([name, { inputs, bytes }]) => {
      const [[input, part] = [], ...others] = Object.entries(inputs)
      return input && others.length === 0 && part!.bytesInOutput === bytes
        ? [[resolve(root, name), input] as const]
        : []
    }),
  )
  const written = outdir || outfile ? outputs.map(([name]) => resolve(root, name)) : []
  const texts =
    outputFiles?.filter(({ path }) => path === '<stdout>' || mayHoldCalls(path)) ??
    written.map(path => ({ path, text: readFileSync(path, 'utf8') }))
  const files = texts.map(({ path, text }) => ({
    path: pathFrom(root, resolve(root, path)),
    text,
    isChunk: !copies.has(path),
  }))
  const copied = new Set(copies.values())
  const ids = Object.keys(metafile.inputs).flatMap(name => (copied.has(name) ? [] : resolve(root, name)))
  const entry = stdin && { id: `stdin.${stdin.loader ?? 'js'}`, code: textOf(stdin.contents) }
  return checkBuild(project, { findings, ids, stdin: entry, platform }, files)
}
