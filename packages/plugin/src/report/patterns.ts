import type { Diagnostic, Findings, PatternKey } from '@logshake/compiler'
import { formatKeyPath, type KeyPath } from '../config/keys.js'
import type { LoadedConfig } from '../config/load.js'
import { diagnose, formatPlace } from '../diagnostics.js'
import { counted } from './summary.js'

const pathOf = ({ pattern, override }: PatternKey): KeyPath =>
  override === undefined ? ['calls', pattern] : ['overrides', override, 'calls', pattern]

const nameOf = (key: PatternKey): string => formatKeyPath(pathOf(key))

function keysOf({ settings }: LoadedConfig): PatternKey[] {
  return [
    ...Object.keys(settings.calls).map(pattern => ({ pattern })),
    ...settings.overrides.flatMap(({ calls = {} }, override) =>
      Object.keys(calls).map(pattern => ({ pattern, override })),
    ),
  ]
}

/** Warns of each pattern in `calls` that no call matches. */
export function unmatchedPatterns(config: LoadedConfig, findings: Findings[]): Promise<Diagnostic[]> {
  const matched = new Set(findings.flatMap(({ matchedPatterns = [] }) => matchedPatterns.map(nameOf)))
  // The pattern of an environment may match in another build.
  const holdsEverywhere = ({ override = -1 }: PatternKey): boolean => !config.settings.overrides[override]?.environments
  const unmatched = keysOf(config).filter(key => holdsEverywhere(key) && !matched.has(nameOf(key)))
  return Promise.all(
    unmatched.map(async key => {
      const message = `${nameOf(key)} has no effect: no call in this build matches it`
      const fix = 'Spell the callee as the code does, as in "this.logger.debug" or "*.logger.debug", or delete it.'
      return diagnose('unmatched-pattern', await config.locate(pathOf(key)), message, fix)
    }),
  )
}

/** Warns of each pattern in `calls` that takes warnings or errors with it, as `'logger.*': 'debug'` does. */
export function severePatterns(config: LoadedConfig, findings: Findings[]): Promise<Diagnostic[]> {
  const removals = findings.flatMap(({ file, sites }) =>
    sites.flatMap(site =>
      site.demotedFrom && site.demotedFrom.level !== 'info'
        ? { name: nameOf(site.pattern!), place: formatPlace({ file, ...site }) }
        : [],
    ),
  )
  const warnings = keysOf(config).flatMap(key => {
    const places = [...new Set(removals.filter(({ name }) => name === nameOf(key)).map(({ place }) => place))].sort()
    if (places.length === 0) return []
    const message = `${nameOf(key)} removes ${counted(places.length, 'call')} named warn, error or fatal, as at ${places[0]}`
    const fix =
      'Narrow the pattern, or give those calls their own level, as in "logger.error": "error" or "log(ERROR, *)": "error".'
    return config.locate(pathOf(key)).then(place => diagnose('severe-call-removed', place, message, fix))
  })
  return Promise.all(warnings)
}
