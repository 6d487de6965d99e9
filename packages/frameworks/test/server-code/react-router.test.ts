import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, frameworksRoot, run } from '../support/index.js'
import { routeFiles, routeNames, viewBody } from './routes.js'
import { expectNothingGained, readOutput, viteConfig } from './vite-app.js'

const visitor = `import { createRequestHandler } from 'react-router'
import * as build from './build/server/index.js'
const handle = createRequestHandler(build, 'production')
for (const name of ${JSON.stringify(routeNames)}) {
  for (const method of ['GET', 'POST']) {
    const response = await handle(new Request('http://127.0.0.1/' + name, { method }))
    console.log(response.status, /<main>.*<\\/main>/.exec(await response.text())?.[0])
  }
}`

async function buildApp(root: string, ending: string, server: string, place: 'first' | 'last' | undefined) {
  const routes = routeNames.map(name => ({ path: name, file: `routes/${name}.${ending}` }))
  const other = server === 'loader' ? 'action' : 'loader'
  const dir = createProject(
    {
      'package.json': { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } },
      'vite.config.js': viteConfig(`import { reactRouter } from '@react-router/dev/vite'`, 'reactRouter()', place),
      'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
      'visit.js': visitor,
      'app/routes.js': `export default ${JSON.stringify(routes)}`,
      'app/root.jsx': `import { Outlet, Scripts } from 'react-router'
export default function Root() { return <html><body><Outlet /><Scripts /></body></html> }`,
      ...routeFiles('app/', (name, top, body) => ({
        [`app/routes/${name}.${ending}`]: `${top}
export function ${server}()${ending === 'tsx' ? ': string' : ''} {\n${body}\nreturn '${name}' }
export const ${other} = () => null
export default function View({ ${server}Data }) {\n${viewBody}\nreturn <main>{${server}Data}</main> }`,
      })),
    },
    root,
  )
  await run(join(root, 'node_modules/@react-router/dev/bin.js'), { cwd: dir, args: ['build'] })
  const { lines } = await run(join(dir, 'visit.js'), { env: { NODE_ENV: 'production' } })
  return { ...readOutput(dir, 'build'), lines }
}

describe.each([
  ['Vite 8', frameworksRoot],
  ['Vite 7', join(frameworksRoot, 'vite7')],
])('React Router on %s', (_, root) => {
  test.each([
    ['loader', 'jsx', 'first'],
    ['loader', 'tsx', 'last'],
    ['action', 'jsx', 'last'],
    ['action', 'tsx', 'first'],
  ] as const)('keeps the secrets of each %s in .%s on the server, with logshake %s', async (server, ending, place) => {
    const plain = await buildApp(root, ending, server, undefined)
    const built = await buildApp(root, ending, server, place)
    expectNothingGained(plain, built)
    expect(plain.lines).toEqual(expect.arrayContaining(['KEPT_view', '200 <main>direct</main>']))
    expect(built.lines).toEqual(plain.lines)
  })
})
