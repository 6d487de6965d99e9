import { type Position, type ScannedCall, scanScript } from '@logshake/compiler'
import { decodeDataUrl } from '../standalone/map-comment.js'
import { isPageName } from './names.js'

// Comments match too, so that a script inside one is passed over.
const scriptElement = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>([^]*?)<\/script\s*>/dgi
const otherType = /\stype\s*=\s*(?!\s|""|''|["']?(?:module|(?:text|application)\/javascript))/i

/** Each inline script, behind as much blank space as keeps its positions. */
function inlineScriptsOf(page: string): string[] {
  return [...page.matchAll(scriptElement)].flatMap(match => {
    const [, attributes = '', code] = match
    if (!code?.trim() || otherType.test(attributes)) return []
    const lines = page.slice(0, match.indices![2]![0]).split('\n')
    return '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1)!.length) + code
  })
}

export type ShippedCall = ScannedCall & { isEmbedded?: boolean }

export interface ShippedCalls {
  calls: ShippedCall[]
  /** Why a script could not be read. */
  failures: string[]
}

/** The calls in a script or a page, with those of the scripts that it embeds. */
export async function callsIn(name: string, text: string): Promise<ShippedCalls> {
  const found: ShippedCalls = { calls: [], failures: [] }
  const waiting: { code: string; at?: Position }[] = (isPageName(name) ? inlineScriptsOf(text) : [text]).map(code => ({
    code,
  }))
  for (const { code, at } of waiting) {
    const scan = await scanScript(code, 'js')
    if (typeof scan === 'string') {
      // An embedded text may be only a part of a script.
      if (!at) found.failures.push(scan)
      continue
    }
    for (const call of scan.calls) found.calls.push(at ? { ...call, ...at, isEmbedded: true } : call)
    for (const { text: inner, line, column } of scan.embedded) {
      waiting.push({ code: decodeDataUrl(inner) ?? inner, at: at ?? { line, column } })
    }
  }
  return found
}
