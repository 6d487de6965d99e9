import { type Dirent, readdirSync, readFileSync } from 'node:fs'
import { languageOf } from './ids.js'

const maxFiles = 50_000
const maxFileLength = 2_000_000

/** No part of the program that ships. Tests replace loggers all the time. */
const notShipped = /^\.|^(?:node_modules|coverage|tests?|e2e|__\w+__)$|\.(?:test|spec|stories|d)\.\w+$/
/** A project's own output. In an installed package, these hold the code. */
const output = /^(?:dist|build|out)$/

/** Turbopack's loader would search again for each file. So a search that took 10 ms is reused for 200 ms. */
const recent = new Map<string, { files: string[]; until: number }>()

/** The scripts under a folder that pass a test. `question` names the test. */
export function searchScripts(
  folder: string,
  isInstalled: boolean,
  question: string,
  test: (code: string) => boolean,
): string[] {
  const start = performance.now()
  for (const [key, { until }] of recent) if (until < start) recent.delete(key)
  const key = `${question}\0${folder}`
  let answer = recent.get(key)
  if (!answer) {
    const files = scriptsUnder(folder, isInstalled).filter(file => test(textOf(file)))
    const end = performance.now()
    recent.set(key, (answer = { files, until: end + 20 * (end - start) }))
  }
  return answer.files
}

/** Not a glob, because the search has to end early where the root is somebody's home folder. */
function scriptsUnder(root: string, isInstalled: boolean): string[] {
  const folders = [root]
  const scripts: string[] = []
  let seen = 0
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const { name } = entry
      if (++seen > maxFiles) return scripts
      if (notShipped.test(name) || (!isInstalled && output.test(name))) continue
      if (entry.isDirectory()) folders.push(`${folder}/${name}`)
      else if (entry.isFile() && name.includes('.') && languageOf(`${folder}/${name}`))
        scripts.push(`${folder}/${name}`)
    }
  }
  return scripts
}

// What cannot be read cannot be bundled either.

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

function textOf(file: string): string {
  try {
    const text = readFileSync(file, 'utf8')
    return text.length > maxFileLength ? '' : text
  } catch {
    return ''
  }
}
