import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/**
 * Looks at the setting LOGSHAKE_CHROMIUM, then the PATH. Gives `undefined` if there is no browser, so
 * that its tests are skipped, except in CI, where that is an error.
 */
export function findChromium(env = process.env): string | undefined {
  const chosen = env.LOGSHAKE_CHROMIUM
  if (chosen && !isProgram(chosen)) throw new Error(`LOGSHAKE_CHROMIUM is ${chosen}, which is no program.`)
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = folders.flatMap(folder => names.map(name => join(folder, name))).find(isProgram)
  const found = chosen || onPath
  if (!found && env.CI) throw new Error('No Chromium was found. Install one, or set LOGSHAKE_CHROMIUM to its path.')
  return found
}

/** A headless browser that can reach 127.0.0.1 and nothing else. */
export function launchChromium(executablePath: string): Promise<Browser> {
  const offline = [
    '--disable-background-networking',
    '--disable-component-update',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ]
  return chromium.launch({ executablePath, args: offline })
}
