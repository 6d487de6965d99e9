import type { LoadFnOutput } from 'node:module'
import { fileURLToPath } from 'node:url'
import { ask, type ChannelEnd } from './channel.js'

/** Compiles what a `load` hook got from the next one. Without a source, Node hands the file to `require`. */
export function compileLoaded(channel: ChannelEnd, url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded
  if (!url.startsWith('file:') || source == null || !/^(?:module|commonjs)/.test(format ?? '')) return loaded
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const { code } = ask(channel, { file: fileURLToPath(url), code: text })
  return code === undefined ? loaded : { ...loaded, source: code }
}
