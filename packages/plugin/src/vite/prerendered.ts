// Frameworks prerender their pages once every environment is built, in a `buildApp` hook of their own.
import type { Plugin, ResolvedConfig } from 'vite'
import type { Raiser } from '../rollup/outcome.js'

/** The `api` of an environment's plugin that has pages to check at the very end. */
export interface PageChecker {
  checkPrerendered(context: Raiser): Promise<void>
}

export const lateOutputName = 'logshake:late-output'

const lastPlugin: Plugin = {
  name: 'logshake:prerendered',
  applyToEnvironment: () => false,
  buildApp: {
    order: 'post',
    async handler({ environments }) {
      for (const { plugins } of Object.values(environments)) {
        const checker: PageChecker | undefined = plugins.find(({ name }) => name === lateOutputName)?.api
        await checker?.checkPrerendered(this)
      }
    },
  },
}

/** A framework can list its own plugins behind all of the user's, so only the resolved list has a last place. */
export function joinPrerendering(config: ResolvedConfig): void {
  const plugins = config.plugins as Plugin[]
  if (!plugins.includes(lastPlugin)) plugins.push(lastPlugin)
}
