// Metro's `transformerPath`: compiles a file, and hands it on to the project's own transformer.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { LogshakeError } from '../diagnostics.js'
import { hashOf } from './inputs.js'
import { leadToOriginal } from './maps.js'
import { MetroSession } from './session.js'
import type { ModuleOutput, Note, Setup } from './setup.js'

interface TransformOptions {
  dev: boolean
  platform?: string | null
  type: string
  customTransformOptions?: { environment?: string }
}

interface Transformer {
  transform(config: object, root: string, name: string, data: Buffer, options: TransformOptions): Promise<Result>
  getCacheKey?(config: object, ...more: unknown[]): string
}

type Config = { logshake: Setup }
type Result = { output: ModuleOutput[] }

const upstreamOf = ({ upstream }: Setup): Transformer => createRequire(import.meta.url)(upstream) as Transformer

function failOnErrors({ findings }: Note): void {
  const errors = findings?.diagnostics.filter(({ severity }) => severity === 'error') ?? []
  if (errors.length > 0) throw new LogshakeError(errors)
}

export async function transform(
  { logshake: setup, ...config }: Config,
  root: string,
  name: string,
  data: Buffer,
  options: TransformOptions,
): Promise<Result> {
  const isServer = /^(?:node|react-server)$/.test(options.customTransformOptions?.environment ?? '')
  const session = await MetroSession.for(setup, { dev: options.dev, platform: options.platform ?? undefined, isServer })
  const { output, note } = await session.compile(resolve(root, name), options.type === 'asset' ? '' : data.toString())
  failOnErrors(note)

  const result = await upstreamOf(setup).transform(
    config,
    root,
    name,
    output ? Buffer.from(output.code) : data,
    options,
  )
  await session.check(resolve(root, name), note, result.output)
  failOnErrors(note)
  const noted = result.output.map(({ data: own, ...rest }) => {
    const map = output ? leadToOriginal(own.map, output.map()) : own.map
    return { ...rest, data: { ...own, map, logshake: note } }
  })
  return { ...result, output: noted }
}

export function getCacheKey({ logshake: setup, ...config }: Config, ...more: unknown[]): string {
  return `${hashOf(readFileSync(setup.upstream, 'utf8'))} ${upstreamOf(setup).getCacheKey?.(config, ...more) ?? ''}`
}
