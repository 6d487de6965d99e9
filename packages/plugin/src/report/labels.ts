import { type Diagnostic, type Findings, levelNames, type Toggles } from '@logshake/compiler'
import { fold, formatKeyPath, type KeyPath } from '../config/keys.js'
import type { LoadedConfig } from '../config/load.js'
import { closest } from '../config/suggest.js'
import { diagnose } from '../diagnostics.js'

function labelKeys({ labels = {} }: Toggles, ...parent: KeyPath): { label: string; path: KeyPath }[] {
  return Object.keys(labels).map(label => ({ label, path: [...parent, 'labels', label] }))
}

function fixFor(label: string, known: string[]): string {
  if (levelNames.some(level => level === fold(label))) return `It is a level: write levels: { ${fold(label)}: ... }.`
  const guess = closest(label, known)
  if (guess) return `Did you mean ${guess}?`
  const some = known.length > 12 ? [...known.slice(0, 12), '...'] : known
  return `Delete it, or add it to a logger's labels.${known.length > 0 ? ` The loggers have ${some.join(', ')}.` : ''}`
}

/** Warns of each label in the config that no logger has. */
export function unknownLabels({ settings, locate }: LoadedConfig, findings: Findings[]): Promise<Diagnostic[]> {
  const called = [settings, ...settings.overrides]
    .flatMap(({ calls = {} }) => Object.values(calls))
    .filter((target): target is string => target !== false && !levelNames.some(level => level === target))
  const known = [...new Set([...findings.flatMap(file => file.labels), ...called])].sort()
  const had = new Set(known.map(fold))
  const configured = [
    ...labelKeys(settings),
    ...settings.overrides.flatMap((override, index) => labelKeys(override, 'overrides', index)),
  ]
  // A table that could not be read may hold any label.
  const unknown = had.has('*') ? [] : configured.filter(({ label }) => label !== '*' && !had.has(fold(label)))
  return Promise.all(
    unknown.map(async ({ label, path }) => {
      const message = `${formatKeyPath(path)} has no effect: no logger in this build has that label`
      return diagnose('unknown-label', await locate(path), message, fixFor(label, known))
    }),
  )
}
