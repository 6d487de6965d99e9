import type { Language } from '../host.js'

export interface Scripts {
  /** The component with everything but its scripts blanked out, so that positions stay the same. */
  code: string
  language: Exclude<Language, 'component'>
  /** Where the last script ends. */
  end: number
  /** Where the text of each script starts. */
  starts: number[]
}

// Comments, styles and what holds markup match too, so that a script inside them is passed over.
const block = /<!--[^]*?-->|<(script|style|svelte:head)((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)(?<!\/)>([^]*?)<\/\1\s*>/dg

const blank = (text: string): string => text.replace(/./g, ' ')

/** The script blocks of a Vue or Svelte component. */
export function scriptsOf(component: string): Scripts {
  const scripts: Scripts = { code: '', language: 'js', end: 0, starts: [] }
  let depth = 0
  let scanned = 0
  for (const match of component.matchAll(block)) {
    depth += openElements(component.slice(scanned, match.index))
    scanned = match.index + match[0].length
    const [, tag, attributes = '', content] = match
    if (
      tag !== 'script' ||
      depth > 0 ||
      /\stype\s*=\s*["']?(?!["']|module|text\/(?:java|type)script)/.test(attributes)
    ) {
      continue
    }
    const [start, end] = match.indices![3]!
    scripts.code += blank(component.slice(scripts.end, start)) + content
    scripts.end = end
    scripts.starts.push(start)
    const language = /\slang\s*=\s*["']?(tsx|ts|typescript)\b/.exec(attributes)?.[1]
    if (language && scripts.language !== 'tsx') scripts.language = language === 'tsx' ? 'tsx' : 'ts'
  }
  return scripts
}

/** A script inside an element or a Svelte expression is markup, not the component's own code. */
function openElements(markup: string): number {
  const count = (pattern: RegExp): number => markup.match(pattern)?.length ?? 0
  return (
    count(/<(?:template|div|pre|code|textarea)\b(?![^<>]*\/>)/g) -
    count(/<\/(?:template|div|pre|code|textarea)\s*>/g) +
    count(/\{/g) -
    count(/\}/g)
  )
}
