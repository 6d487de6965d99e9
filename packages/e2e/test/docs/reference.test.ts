import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { pages, root } from './pages.js'

const manual = pages.map(({ text }) => text).join('\n')
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const specifiers = Object.keys(exports)
  .filter(path => path !== './package.json')
  .map(path => `logshake${path.slice(1)}`)

test.each(specifiers)('the manual names %s and each of its exports', async specifier => {
  // Importing `register` would hook this process, and it exports nothing.
  const names = Object.keys(specifier === 'logshake/register' ? {} : await import(/* @vite-ignore */ specifier)).filter(
    name => !/^(?:default|module\.exports)$/.test(name),
  )
  expect([specifier, ...names].filter(name => !new RegExp(`[\`']${name}\\b`).test(manual))).toEqual([])
})

test("the README's table has every page", () => {
  expect(pages.slice(1).filter(({ path }) => !pages[0]!.text.includes(`](${path}) |`))).toEqual([])
})

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const anchorsIn = (file: string) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.+)/gm), ([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const links = Array.from(
    text.replace(/```[^]*?```|`[^`]*`/g, '').matchAll(/\]\((?!https?:)([^)]+)\)/g),
    ([, link]) => link!,
  )
  const broken = links.filter(link => {
    const [target, anchor] = link.split('#')
    const file = target ? join(root, dirname(path), target) : join(root, path)
    return !existsSync(file) || (anchor !== undefined && !anchorsIn(file).includes(anchor))
  })
  expect(broken).toEqual([])
})
