import type { LogSite } from '../2-analyze/sites/site.js'
import type { Module } from '../host.js'
import type { CompilerSettings } from '../settings.js'
import type { Decision } from './toggles.js'

/** Whether a site prints a program's results, and so stays although this decision would remove it. */
export type IsProgramOutput = (site: LogSite, removal: Decision) => boolean

/**
 * In Node, `console.log` is how a package prints its help or its results, and its user cannot mark those calls. So they
 * stay, unless the override that removes them names their files.
 */
export function programOutputIn({ isDependency }: Module, { platform, overrides }: CompilerSettings): IsProgramOutput {
  if (!isDependency || platform !== 'node') return () => false
  const namesFiles = (key: string): boolean =>
    overrides.some(({ files }, index) => files && key.startsWith(`overrides[${index}].`))
  return ({ rule }, { key }) => rule.isOutput === true && !namesFiles(key)
}
