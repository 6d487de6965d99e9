import type { Findings, Message } from '@logshake/compiler'

/** A call is found by its longest text, which is the one least likely to be there by chance. */
export const mainTextOf = ({ texts }: Message): string => texts.reduce((a, b) => (b.length > a.length ? b : a), '')

/** Long enough to mean the same log when the name of the function is gone. */
export const isTelling = (text: string): boolean => text.trim().length >= 8 && /\S\s+\S|[^\0-\x7f]/.test(text)

/** Whether a build has removed a call that could be recognized in its output. */
export const hasRemovedText = (findings: Iterable<Findings>): boolean =>
  [...findings].some(({ sites }) => sites.some(({ message }) => message?.texts.length))
