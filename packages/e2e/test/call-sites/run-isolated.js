// Runs the bundles that a JSON file lists, each with globals and modules of its own, and prints what each printed.
// A process for each would take a hundred times as long. Needs --experimental-vm-modules.
import { Console } from 'node:console'
import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { Writable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { createContext, SourceTextModule, SyntheticModule } from 'node:vm'

const timeout = 5000
const sharedGlobals = { queueMicrotask, structuredClone, performance, URL, TextEncoder, TextDecoder }

let lines
process.on('unhandledRejection', error => lines.push(`unhandled: ${error?.stack ?? error}`))
process.on('uncaughtException', error => lines.push(`uncaught: ${error?.stack ?? error}`))

function createLoader(context) {
  const modules = new Map()
  const create = async url => {
    if (isBuiltin(url)) {
      const entries = Object.entries(await import(url))
      const fill = () => entries.forEach(([name, value]) => builtIn.setExport(name, value))
      const builtIn = new SyntheticModule(
        entries.map(([name]) => name),
        fill,
        { context },
      )
      return builtIn
    }
    return new SourceTextModule(readFileSync(new URL(url), 'utf8'), {
      context,
      identifier: url,
      initializeImportMeta: meta => Object.assign(meta, { url }),
      importModuleDynamically: load,
    })
  }
  const find = (specifier, importer) => {
    const url = isBuiltin(specifier) ? specifier : new URL(specifier, importer?.identifier).href
    if (!modules.has(url)) modules.set(url, create(url))
    return modules.get(url)
  }
  let linking = Promise.resolve()
  async function load(specifier, importer) {
    const module = await find(specifier, importer)
    await (linking = linking.then(() => module.status === 'unlinked' && module.link(find)))
    await module.evaluate({ timeout })
    return module
  }
  return load
}

function createTimers(pending) {
  const clear = timer => (pending.delete(timer), clearTimeout(timer))
  const set = (callback, delay, ...args) => {
    const timer = setTimeout(() => (clear(timer), callback(...args)), delay)
    pending.add(timer)
    return timer
  }
  return { setTimeout: set, clearTimeout: clear }
}

async function runBundle(file) {
  const printed = (lines = [])
  const print = (...args) => void printed.push(args.map(String).join(' '))
  const timers = new Set()
  const console = new Console(new Writable({ write: (line, _, done) => (print(String(line).trimEnd()), done()) }))
  const context = createContext({
    ...sharedGlobals,
    console,
    ...createTimers(timers),
    process: { env: {} },
    out: print,
  })
  // Copies of the runtime in one program share their sink, so this copy sets it for the bundled one.
  const load = createLoader(context)
  const runtime = await load(import.meta.resolve('logshake'))
  runtime.namespace.configure({ sink: record => print(...record.args) })

  let running = true
  load(pathToFileURL(file).href)
    .catch(error => print('threw:', error?.stack ?? error))
    .finally(() => (running = false))
  const deadline = Date.now() + timeout
  do await nextTurn()
  while ((running || timers.size) && Date.now() < deadline)
  if (running || timers.size) print('did not end')
  return printed.join('\n')
}

const outputs = []
for (const file of JSON.parse(readFileSync(process.argv[2], 'utf8'))) outputs.push(await runBundle(file))
process.stdout.write(JSON.stringify(outputs), () => process.exit())
