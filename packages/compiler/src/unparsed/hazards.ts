// The signs that removing a file's logs may take more than cutting their statements out.
import { signalMakers } from '../2-analyze/sites/signals.js'
import { trackingWords } from '../2-analyze/sites/tracking.js'
import type { Range } from '../2-analyze/syntax/nodes.js'
import type { Skeleton } from './skeleton.js'

/** A comment that keeps a call, or a method in quotes. */
const inAnyText = /logshake-keep|\[\s*['"`](?:debug|trace|verbose|silly|freeze)/
/** Scopes that need care, guards from an earlier build, and what may be a labelled block, which `precedingAt` misjudges. */
const inCode = /\b(?:console|eval|with|namespace|module)\b|\$on|:\s*(?:for|while|if|try|switch|do)\b/
/** A call that may be a site too, or a look-alike. */
const otherLog = /(?:(?:debug|trace|verbose|silly)\w*|log)[\s)!?.]*[(<]/gi
/** At the top of a module, these get a comment that marks them as pure. */
const table = /\bnew[\s(]+(?:Map|Set)\b|\bfreeze\b/g
const reactive = new RegExp(
  `\\b(?:${signalMakers}|${trackingWords.map(word => word.replace(/.*[$.]/, '')).join('|')})\\b`,
  'i',
)

export function hasHazard(code: string, skeleton: Skeleton, logs: Range[]): boolean {
  const { text } = skeleton
  if (inAnyText.test(code) || inCode.test(text)) return true
  let next = 0
  for (const { index } of text.matchAll(otherLog)) {
    while (next < logs.length && logs[next]!.end <= index) next++
    if (next === logs.length || logs[next]!.start > index) return true
  }
  for (const { index } of text.matchAll(table)) if (!isInBody(skeleton, index)) return true
  return false
}

/** Whether a log's read can be what subscribes an effect. */
export const mayHoldSignals = ({ text }: Skeleton): boolean => reactive.test(text)

function isInBody(skeleton: Skeleton, offset: number): boolean {
  for (let opener = skeleton.openerAround(offset); opener >= 0; opener = skeleton.openerAround(opener)) {
    if (skeleton.isBody(opener)) return true
  }
  return false
}
