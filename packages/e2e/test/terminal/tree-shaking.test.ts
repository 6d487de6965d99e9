import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(contents: string) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', minify: true, write: false })
  return outputFiles[0].text
}

test('a terminal that is imported and not used leaves nothing', async () => {
  expect(await bundle("import { say, log } from 'logshake/terminal'; if (false) say(1, log)")).toBe('')
})

test('createTerminal does not bring the default terminal with it', async () => {
  expect(await bundle("export { say } from 'logshake/terminal'")).toContain('allLoggers:!0')
  expect(await bundle("export { createTerminal } from 'logshake/terminal'")).not.toContain('allLoggers:!0')
})
