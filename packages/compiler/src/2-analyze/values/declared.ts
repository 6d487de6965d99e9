import { levelNames } from '@logshake/runtime/internal/levels'
import type { Library, Topic } from '../../libraries/library.js'
import { named } from '../../libraries/logger-name.js'
import type { Api } from './value.js'

export const declaredLibrary: Library = { name: 'declared' }

/** What has a `@logshake` comment counts as a method of a library that does nothing but log. */
export function declaredMethod(target: string): Api {
  const level = levelNames.find(name => name === target.toLowerCase())
  const topic: Topic =
    target === 'false' ? { fixed: false, key: '@logshake' } : level ? { level } : { labels: [target] }
  const labels = 'labels' in topic ? { [target]: 1 } : {}
  return {
    kind: 'api',
    library: declaredLibrary,
    spec: { site: { topic: () => topic } },
    logger: { name: named(''), labels },
  }
}
