import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, frameworksRoot, run } from '../support/index.js'
import { marksIn } from '../support/marks.js'
import { runOnNode24, testOnNode24 } from '../support/node24.js'
import { calls, commandsOf, filesOf, logger, marksOf, recipesRoot, showingDebug } from './page.js'

/** Runs a tool's command, and gives the marks that the pages printed while it rendered them. */
async function buildWith(
  root: string,
  bin: string,
  dir: string,
  { args = ['build'], env = {}, runner = run } = {},
): Promise<string[]> {
  const { stdout } = await runner(join(root, 'node_modules', bin), { cwd: dir, args, env: { ...showingDebug, ...env } })
  return marksOf(stdout)
}

const onNode24 = { runner: runOnNode24 }

const printedBy = async (dir: string, file: string, { runner = run } = {}) =>
  (await runner(join(dir, file), { env: showingDebug })).lines

test('Next.js', async () => {
  // Turbopack must be allowed to follow the links to this repository's packages, and the test stays off the network.
  const root = JSON.stringify(join(frameworksRoot, '../..'))
  const dir = createProject({
    'recipe.js': filesOf('Next.js')['next.config.js']!,
    'next.config.js': `import recipe from './recipe.js'
export default { ...recipe, agentRules: false, experimental: { agentUpgrade: false, cpus: 1 }, outputFileTracingRoot: ${root} }`,
    'log.js': logger,
    'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
    'app/page.js': `'use client'\nimport { log } from '../log.js'\nexport default function Page() { ${calls('page')} return <p /> }`,
  })
  expect(await buildWith(frameworksRoot, 'next/dist/bin/next', dir)).toEqual(['KEPT_page'])
  expect(marksIn(join(dir, '.next/static'))).toEqual(['KEPT_page'])
  expect(marksIn(join(dir, '.next/server'))).toEqual(['KEPT_page'])
})

testOnNode24('SvelteKit', async () => {
  const recipe = filesOf('SvelteKit')['vite.config.ts']!
  const dir = createProject(
    {
      'package.json': { type: 'module', imports: { '#lib/*': './src/lib/*' } },
      'vite.config.ts': `import adapter from '@sveltejs/adapter-static'\n${recipe.replace('sveltekit()', 'sveltekit({ adapter: adapter() })')}`,
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/lib/log.js': logger,
      'src/routes/+page.server.js': `import { log } from '#lib/log.js'
export const prerender = true\nexport function load() { ${calls('load')} }`,
      'src/routes/+page.svelte': `<script>import { log } from '#lib/log.js'\n${calls('page')}</script><p>shop</p>`,
    },
    recipesRoot,
  )
  expect(await buildWith(recipesRoot, 'vite/bin/vite.js', dir, onNode24)).toEqual(['KEPT_load', 'KEPT_page'])
  expect(marksIn(join(dir, 'build'))).toEqual(['KEPT_page'])
  expect(marksIn(join(dir, '.svelte-kit/output/server'))).toEqual(['KEPT_load', 'KEPT_page'])
})

testOnNode24('Astro', async () => {
  const load = `import { log } from '../log.js'`
  const dir = createProject({
    ...filesOf('Astro'),
    'src/log.js': logger,
    'src/pages/index.astro': `---\n${load}\n${calls('page')}\n---\n<script>\n${load}\n${calls('script')}\n</script>`,
  })
  expect(await buildWith(frameworksRoot, 'astro/bin/astro.mjs', dir, onNode24)).toEqual(['KEPT_page'])
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_script'])
})

test('React Router', async () => {
  const dir = createProject({
    ...filesOf('React Router'),
    'package.json': { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } },
    'app/log.js': logger,
    'app/routes.js': 'export default []',
    'app/root.jsx': `import { log } from './log.js'
export function loader() { ${calls('loader')} return null }
export default function Root() { ${calls('view')} return <html /> }`,
    'visit.js': `import { createRequestHandler } from 'react-router'
import * as build from './build/server/index.js'
await (await createRequestHandler(build, 'production')(new Request('http://127.0.0.1/'))).text()`,
  })
  await buildWith(frameworksRoot, '@react-router/dev/bin.js', dir)
  expect(marksIn(join(dir, 'build/client'))).toEqual(['KEPT_view'])
  expect(marksIn(join(dir, 'build/server'))).toEqual(['KEPT_loader', 'KEPT_view'])
  expect(await printedBy(dir, 'visit.js')).toEqual(['KEPT_loader', 'KEPT_view'])
})

testOnNode24('Cloudflare Workers', async () => {
  const dir = createProject(
    {
      ...filesOf('Cloudflare Workers'),
      'src/log.ts': logger,
      'src/index.ts': `import { log } from './log'\nexport default { fetch(): Response { ${calls('fetch')} return new Response() } }`,
      'visit.js': `import worker from './out/index.js'\nworker.fetch()`,
    },
    recipesRoot,
  )
  // Without its banner, Wrangler does not look for an update.
  const env = { WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true', XDG_CONFIG_HOME: join(dir, '..') }
  const args = ['deploy', '--dry-run', '--outdir', 'out']
  await buildWith(recipesRoot, 'wrangler/bin/wrangler.js', dir, { args, env, ...onNode24 })
  expect(marksIn(join(dir, 'out'))).toEqual(['KEPT_fetch'])
  expect(await printedBy(dir, 'visit.js')).toEqual(['KEPT_fetch'])
})

test('A published library', async () => {
  const dir = createProject(
    {
      ...filesOf('A published library'),
      'package.json': { name: 'library', type: 'module', dependencies: { logshake: '*' } },
      'tsconfig.json': {},
      'src/log.ts': logger,
      'src/index.ts': `import { log } from './log'\nexport function work(): void { ${calls('work')} }`,
      'use.js': `import { work } from './dist/index.mjs'\nwork()`,
    },
    recipesRoot,
  )
  await buildWith(recipesRoot, 'tsdown/dist/run.mjs', dir, { args: [] })
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_work'])
  expect(await printedBy(dir, 'use.js')).toEqual(['KEPT_work'])
})

testOnNode24('NestJS', async () => {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    rootDir: 'src',
    outDir: 'dist',
    sourceMap: true,
    skipLibCheck: true,
  }
  const dir = createProject(
    {
      'package.json': { name: 'service' },
      'nest-cli.json': { sourceRoot: 'src' },
      'tsconfig.json': { compilerOptions: { ...compilerOptions, experimentalDecorators: true }, include: ['src'] },
      'src/log.ts': logger,
      'src/main.ts': `import { Injectable, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { log } from './log'
@Injectable() class Cart { onModuleInit() { ${calls('service')} } }
@Module({ providers: [Cart] }) class App {}
void NestFactory.createApplicationContext(App, { logger: false })`,
    },
    recipesRoot,
  )
  const bins = {
    nest: join(recipesRoot, 'node_modules/@nestjs/cli/bin/nest.js'),
    logshake: join(frameworksRoot, 'node_modules/logshake/bin.js'),
  }
  for (const [, name, ...args] of commandsOf('NestJS')) await runOnNode24(bins[name], { cwd: dir, args })
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_service'])
  expect(await printedBy(dir, 'dist/main.js', onNode24)).toEqual(['KEPT_service'])
})

test('Plain Node', async () => {
  const dir = createProject({ 'log.js': logger, 'main.js': `import { log } from './log.js'\n${calls('main')}` })
  const [, ...words] = commandsOf('Plain Node')[0]!
  const { lines } = await run(words.pop()!, { cwd: dir, flags: words, env: showingDebug })
  expect(lines).toEqual(['KEPT_main'])
  expect(await printedBy(dir, 'main.js')).toEqual(['GONE_main', 'KEPT_main'])
})
