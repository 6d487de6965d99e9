import { withoutBom } from '../compiled/transform.js'
import type { ConfigFiles } from '../watch/config-files.js'
import type { InputMap } from '../core/maps.js'
import type { Transformed } from '../core/transform.js'
import type { Loader } from '../public-types.js'
import type { LoaderContext } from './types.js'

export interface MappedCode {
  code: string
  map: InputMap | undefined
}

/** Gives `undefined` to pass the module on as it came. */
export type Step = (context: LoaderContext, source: MappedCode) => Promise<MappedCode | undefined>

/** Loaders that make an asset of a file, whatever its ending. */
const assetLoader = /[\\/](?:raw|file|url)-loader[\\/]/

/** The loader is raw, so that what it passes on keeps its bytes: a `.ts` file can be a video. */
export function createLoader(step: Step): Loader {
  function loader(this: unknown, content: Uint8Array | string, map?: InputMap, meta?: unknown): void {
    const context = this as LoaderContext
    // webpack's types want every field of a source map, and it takes whatever the last loader gave.
    const done = context.async() as (
      error: Error | null,
      content?: Buffer | string,
      map?: InputMap,
      meta?: unknown,
    ) => void
    const passOn = (): void => done(null, content as Buffer, map, meta)
    if (context._module?.type?.startsWith('asset') || context.loaders.some(({ path }) => assetLoader.test(path))) {
      return passOn()
    }
    step(context, { code: withoutBom(content.toString()), map: map ?? undefined }).then(
      result => (result ? done(null, result.code, result.map) : passOn()),
      done,
    )
  }
  return Object.assign(loader, { raw: true as const })
}

export const idOf = (context: LoaderContext): string => context.resourcePath + context.resourceQuery

export function resultOf(context: LoaderContext, { output }: Transformed): MappedCode | undefined {
  return output && { code: output.code, map: context.sourceMap ? output.composedMap(context.resourcePath) : undefined }
}

export function addConfigDependencies(context: LoaderContext, { present, missing }: ConfigFiles): void {
  for (const file of present) context.addDependency(file)
  for (const file of missing) context.addMissingDependency(file)
}

/** With `none`, the bundler has no mode. */
export const modeOf = (mode: string | undefined): string | undefined => (mode === 'none' ? undefined : mode)
