import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildNext, bundlers, type NextBundler } from '../next/build.js'
import { marksIn } from '../support/marks.js'
import { expectOnlyLogsGone, routeFiles, routeNames, viewBody } from './routes.js'

const routes = routeFiles('', (name, top, body) => {
  const page = (server: string) => `${top}
export function ${server}() {\n${body}\nreturn { props: { name: '${name}' } } }
export default function View({ name }) {\n${viewBody}\nreturn <main>{name}</main> }`
  return { [`pages/${name}.jsx`]: page('getStaticProps'), [`pages/${name}-live.tsx`]: page('getServerSideProps') }
})

const files = { ...routes, 'tsconfig.json': {} }

async function buildApp(bundler: NextBundler, options: object | false) {
  const { outDir, printed } = await buildNext(bundler, files, options)
  const mainOf = (name: string) =>
    /<main>.*<\/main>/.exec(readFileSync(join(outDir, `server/pages/${name}.html`), 'utf8'))![0]
  return {
    client: marksIn(join(outDir, 'static')),
    server: marksIn(join(outDir, 'server')),
    shown: [...routeNames.map(mainOf), ...printed.match(/KEPT_view/g)!],
  }
}

test.each(bundlers)('Next.js with %s keeps the secrets of a page on the server', async bundler => {
  const plain = await buildApp(bundler, false)
  const built = await buildApp(bundler, {})
  expectOnlyLogsGone(plain, built)
  expect(built.shown).toEqual(plain.shown)
})
