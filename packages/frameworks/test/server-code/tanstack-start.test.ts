import { join } from 'node:path'
import { test } from 'vitest'
import { createProject, frameworksRoot, run } from '../support/index.js'
import { routeFiles, viewBody } from './routes.js'
import { expectNothingGained, readOutput, viteConfig } from './vite-app.js'

const imports = `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'`

async function buildApp(place: 'first' | 'last' | undefined) {
  const dir = createProject({
    'vite.config.js': viteConfig(imports, 'tanstackStart(), react()', place),
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
    'src/router.tsx': `import { createRouter } from '@tanstack/react-router'
import { routeTree } from './routeTree.gen'
export const getRouter = () => createRouter({ routeTree })`,
    'src/routes/__root.tsx': `import { createRootRoute, Outlet, Scripts } from '@tanstack/react-router'
export const Route = createRootRoute({ component: () => <html><body><Outlet /><Scripts /></body></html> })`,
    ...routeFiles('src/', (name, top, body) => ({
      [`src/routes/${name}.tsx`]: `import { createFileRoute } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
${top}
const load = createServerFn().handler(() => {\n${body}\nreturn '${name}' })
export const Route = createFileRoute('/${name}')({ loader: () => load(), component: View })
function View() {\n${viewBody}\nreturn <main>{Route.useLoaderData()}</main> }`,
    })),
  })
  await run(join(frameworksRoot, 'node_modules/vite/bin/vite.js'), { cwd: dir, args: ['build'] })
  return readOutput(dir, 'dist')
}

test('TanStack Start keeps the secrets of a server function on the server', async () => {
  const plain = await buildApp(undefined)
  for (const place of ['first', 'last'] as const) expectNothingGained(plain, await buildApp(place))
})
