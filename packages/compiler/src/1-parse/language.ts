import type { Language } from '../host.js'

export function languageOf(path: string): Language {
  if (/\.[cm]?ts$/.test(path)) return 'ts'
  if (path.endsWith('.tsx')) return 'tsx'
  return /\.(?:vue|svelte)$/.test(path) ? 'component' : 'js'
}
