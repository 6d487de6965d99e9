import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import type { BuildArtifact } from 'bun'
import { mendMap, type PlainMap, plainMap } from '../compiled/remap.js'
import type { Output } from '../core/transform.js'
import { inlineMapOf, toDataUrl } from '../esbuild/maps.js'

/** An artifact cannot be changed, and only Bun can make one. */
function withText({ path, kind, loader, hash, sourcemap, type }: BuildArtifact, text: string): BuildArtifact {
  return Object.assign(new Blob([text], { type }), { path, kind, loader, hash, sourcemap }) as BuildArtifact
}

/** Bun ignores a plugin's source map, so ours are worked into its own when the build ends. */
export class Maps {
  readonly #outputs = new Map<string, Output>()

  /** Gives the text for Bun. Its last line tells apart files that differ only in what was removed. */
  add(output: Output, input: string): string {
    const contents = `${output.code}\n// ${createHash('sha1').update(input).digest('hex')}\n`
    this.#outputs.set(contents, output)
    return contents
  }

  async mend(
    artifacts: BuildArtifact[],
    { isInline, isOnDisk }: { isInline: boolean; isOnDisk: boolean },
  ): Promise<void> {
    if (this.#outputs.size === 0) return
    for (const [index, artifact] of artifacts.entries()) {
      if (isInline ? !/^(?:entry-point|chunk)$/.test(artifact.kind) : artifact.kind !== 'sourcemap') continue
      const text = await artifact.text()
      const map = this.#mended(isInline ? inlineMapOf(text) : plainMap(text))
      if (!map) continue
      const mended = isInline ? `${text.slice(0, text.lastIndexOf('data:'))}${toDataUrl(map)}\n` : JSON.stringify(map)
      if (isOnDisk) writeFileSync(artifact.path, mended)
      const owner = artifacts.find(({ sourcemap }) => sourcemap?.path === artifact.path)
      artifacts[index] = withText(artifact, mended)
      if (owner) Object.defineProperty(owner, 'sourcemap', { value: artifacts[index] })
    }
  }

  #mended(map: PlainMap | undefined): PlainMap | undefined {
    return map && mendMap(map, code => this.#outputs.get(code))
  }
}
