import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run, writeFiles } from '../support/index.js'
import { pages } from './pages.js'

const guide = pages.find(({ path }) => path === 'docs/guide.md')!.text

function binOf(name: string): string {
  const folder = realpathSync(join(e2eRoot, 'node_modules', name))
  return join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin[name])
}

/** Runs a line such as `LOGSHAKE=+db node app.js` or `npx vite build`. */
function runLine(line: string, cwd: string) {
  const [, filter, program, rest] = /^(?:LOGSHAKE=(\S+) )?(node|npx) (.+)$/.exec(line)!
  const [target, ...args] = rest!.split(' ')
  return run(program === 'npx' ? binOf(target!) : target!, { cwd, args, env: filter ? { LOGSHAKE: filter } : {} })
}

test('the guide leads, step by step, to a smaller bundle', async () => {
  // A test project is what the first step makes: an ES module package with Vite and the packed logshake.
  expect(guide).toContain('npm pkg set type=module\nnpm install logshake vite\n')
  const dir = createProject()
  const bundles: string[] = []

  for (const [, language, block] of guide.matchAll(/^```(js|ts|console)\n([^]*?)^```/gm)) {
    if (language !== 'console') {
      writeFiles(dir, { [/^\/\/ (\S+)\n/.exec(block!)![1]!]: block! })
      continue
    }
    for (const step of block!.split(/^\$ /m).slice(1)) {
      const [line, ...shown] = step.trimEnd().split('\n')
      const { lines, stderr } = await runLine(line!, dir)
      const isBuild = line === 'npx vite build'
      expect(isBuild ? lines.flatMap(text => /logshake: .*/.exec(text) ?? []) : lines, line).toEqual(shown)
      if (isBuild) bundles.push(readFileSync(join(dir, 'dist/main.js'), 'utf8'))
      else expect(stderr, line).toBe('')
    }
  }

  const [plain, withPlugin, withConfig] = bundles
  expect(bundles.map(code => code.includes('the cart holds'))).toEqual([true, false, false])
  expect(withPlugin!.length).toBeLessThan(plain!.length)
  expect(withConfig).not.toMatch(/shop|LOGSHAKE/)
  expect(withConfig!.length).toBeLessThan(Number(/under (\d+) bytes/.exec(guide)![1]))
})
