// Next.js's own modules export each other in a cycle, which a search for loggers must get out of.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { marksIn } from '../support/marks.js'
import { buildNext } from './build.js'

const files = {
  'app/layout.jsx': `export default ({ children }) => <html><body>{children}</body></html>`,
  'app/menu.jsx': `'use client'
import Link from 'next/link'
import { usePathname, useRouter } from 'next/navigation'
export function Menu() {
  const router = useRouter()
  console.debug('GONE_menu', usePathname()); console.warn('KEPT_menu')
  return <Link href="/old" onClick={() => router.refresh()}>old</Link>
}`,
  'app/page.jsx': `import { Menu } from './menu'
export default function Page() { console.debug('GONE_page'); console.warn('KEPT_page'); return <Menu /> }`,
  'pages/old.jsx': `import dynamic from 'next/dynamic'
import Head from 'next/head'
import Image from 'next/image'
import Router, { useRouter } from 'next/router'
const Late = dynamic(async () => () => 'late')
export const getServerSideProps = () => ({ props: {} })
export default function Old() {
  console.debug('GONE_old', useRouter().asPath); console.warn('KEPT_old')
  return <p onClick={() => Router.back()}><Head /><Late /><Image src="/a.png" alt="" width={1} height={1} /></p>
}`,
}

test.each([
  ['webpack', { adopt: ['console'] }],
  ['turbopack', { adopt: ['console'], strict: true }],
] as const)('next build --%s works with %j', async (bundler, options) => {
  const { outDir, printed } = await buildNext(bundler, files, options)
  // A failure of the compiler is only a warning.
  expect(printed).not.toMatch(/call stack|-failed\]/)
  expect(marksIn(join(outDir, 'static'))).toEqual(['KEPT_menu', 'KEPT_old'])
  expect(marksIn(join(outDir, 'server'))).toEqual(['KEPT_menu', 'KEPT_old', 'KEPT_page'])
  expect(readFileSync(join(outDir, 'server/app/index.html'), 'utf8')).toContain('<a href="/old">old</a>')
})
