import { type Position, type ScannedCall, scanScript } from '@logshake/compiler'
import { positionAt } from '../config/text.js'
import { decodeDataUrl } from '../standalone/map-comment.js'
import { isPageName } from './names.js'
import { scriptElement } from './script-element.js'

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

const openingTag = /<!--[^]*?-->|<script\b[^]*?<\/script\s*>|<[a-z][\w-]*(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi
const attribute = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const entities = new Map(Object.entries({ quot: '"', '#34': '"', '#39': "'", '#x27': "'", lt: '<', gt: '>', amp: '&' }))

/** The code of attributes such as `onclick`, each at the place of its tag. */
function handlersOf(page: string): { code: string; at: Position }[] {
  return [...page.matchAll(openingTag)].flatMap(({ 1: attributes = '', index }) =>
    [...attributes.matchAll(attribute)].flatMap(([, name, double, single]) => {
      if (!/^on[a-z]+$/i.test(name!)) return []
      const body = (double ?? single!).replace(/&(#?\w+);/g, (all, entity: string) => entities.get(entity) ?? all)
      return { code: `(function () {${body}\n})`, at: positionAt(page, index) }
    }),
  )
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
  if (isPageName(name)) for (const handler of handlersOf(text)) waiting.push(handler)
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
