import type { CompilerSettings, Platform } from '@logshake/compiler'

/** A name such as `edge-server` outweighs the platform, since such runtimes resolve imports as browsers do. */
function sideOf(platform: Platform, name = ''): 'client' | 'server' {
  if (/\bserver\b/.test(name)) return 'server'
  return name === 'client' || platform === 'browser' ? 'client' : 'server'
}

/** The overrides of other environments are emptied, not dropped, because reports name an override by its index. */
export function settingsIn(settings: CompilerSettings, platform: Platform, name: string | undefined): CompilerSettings {
  const side = sideOf(platform, name)
  const overrides = settings.overrides.map(override =>
    (override.environments?.some(one => one === side || one === name) ?? true) ? override : {},
  )
  return { ...settings, platform, overrides }
}
