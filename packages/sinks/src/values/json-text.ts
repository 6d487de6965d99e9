import { escapeControls } from '../safe-text.js'
import { cutString, MAX_STRING } from './limits.js'

export function needsEscapes(text: string): boolean {
  // A loop beats the call into a regular expression only on short text.
  if (text.length > 16) return text.length > MAX_STRING || /[^ !#-[\]-~]/.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 32 || code > 126 || code === 34 || code === 92) return true
  }
  return false
}

/** A JSON string. It also escapes what JSON allows but a terminal or a line splitter would act on. */
export function quote(text: string): string {
  if (!needsEscapes(text)) return '"' + text + '"'
  // Most stacks need no other escape, and this takes half the time.
  if (text.length <= MAX_STRING && !/[^\n !#-[\]-~]/.test(text)) return '"' + text.replaceAll('\n', '\\n') + '"'
  return escapeControls(JSON.stringify(cutString(text)))
}

/** V8 keeps `a + b` as two pieces, and joins them anew for each line that holds them. Reading the text joins them once. */
export function flat(text: string): string {
  Number(text)
  return text
}

/** What stands before a key's value, in one piece, because each further piece of a line costs time. */
export interface KeyText {
  key: string
  /** `{"key":` */
  first: string
  /** `,"key":` */
  later: string
  /** `{"key":"` */
  firstString: string
  /** `,"key":"` */
  laterString: string
  /** The key that came next last time. Objects of one shape repeat it, which saves looking it up. */
  next: KeyText | undefined
}

export type KeyFormatter = (key: string, previous: KeyText | undefined) => KeyText

const MAX_KNOWN_KEYS = 2000
const MAX_KNOWN_LENGTH = 100

/** Makes a `KeyFormatter` that remembers its results: a program logs the same few keys again and again. */
export function keyFormatter(rename: (key: string) => string): KeyFormatter {
  const known = new Map<string, KeyText>()
  const create = (key: string): KeyText => {
    const quoted = quote(rename(key))
    return {
      key,
      first: flat(`{${quoted}:`),
      later: flat(`,${quoted}:`),
      firstString: flat(`{${quoted}:"`),
      laterString: flat(`,${quoted}:"`),
      next: undefined,
    }
  }
  return (key, previous) => {
    if (previous?.next?.key === key) return previous.next
    let text = known.get(key)
    if (!text) {
      if (key.length > MAX_KNOWN_LENGTH) return create(key)
      if (known.size === MAX_KNOWN_KEYS) known.clear()
      known.set(key, (text = create(key)))
    }
    if (previous) previous.next = text
    return text
  }
}
