import { join } from 'node:path'
import { createProject, type Files, frameworksRoot, run } from '../support/index.js'

export const bundlers = ['webpack', 'turbopack'] as const
export type NextBundler = (typeof bundlers)[number]

export const next = join(frameworksRoot, 'node_modules/next/dist/bin/next')

const setUp = {
  webpack: (options: string) => `webpack: config => (config.plugins.push(logshake(${options})), config)`,
  turbopack: (options: string) => `turbopack: {
    root,
    rules: {
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': {
        condition: { not: 'foreign' },
        loaders: [{ loader: 'logshake/loader', options: ${options} }],
      },
    },
  }`,
}

/** Runs `next build`, with the plugin unless `options` is false. */
export async function buildNext(bundler: NextBundler, files: Files, options: object | false) {
  const config = `import logshake from 'logshake/webpack'
const root = ${JSON.stringify(join(frameworksRoot, '../..'))}
export default {
  agentRules: false,
  // The first keeps the test off the network.
  experimental: { agentUpgrade: false, cpus: 1 },
  typescript: { ignoreBuildErrors: true },
  outputFileTracingRoot: root,
  ${options ? setUp[bundler](JSON.stringify(options)) : ''}
}`
  const dir = createProject({ 'next.config.js': config, ...files })
  const { stdout, stderr } = await run(next, { cwd: dir, args: ['build', `--${bundler}`] })
  return { outDir: join(dir, '.next'), printed: stdout + stderr }
}
