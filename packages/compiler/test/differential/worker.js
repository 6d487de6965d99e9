// Runs programs with the real runtime. It is a worker because ES modules from text need a flag of Node's.
import { setImmediate } from 'node:timers/promises'
import { compileFunction, SourceTextModule, SyntheticModule } from 'node:vm'
import { parentPort, workerData } from 'node:worker_threads'
import { createGlobals, show } from './globals.js'

const logshake = await import(`data:text/javascript,${encodeURIComponent(workerData.runtime)}`)

const once = make => {
  const made = new Map()
  return specifier => {
    const path = specifier.replace('./', '')
    return made.get(path) ?? make(path, value => (made.set(path, value), value))
  }
}

async function load(entry, files) {
  const commonJsModule = once((path, remember) => {
    const module = remember({ exports: {} })
    compileFunction(files[path], ['module', 'exports', 'require']).call(module.exports, module, module.exports, require)
    return module
  })
  const require = specifier => (specifier === 'logshake' ? logshake : commonJsModule(specifier).exports)

  const esModule = once((path, remember) => {
    if (path.endsWith('.js')) {
      const options = files[path].includes('import(') ? { importModuleDynamically: evaluate } : {}
      return remember(new SourceTextModule(files[path], options))
    }
    const exports = { ...require(path), default: require(path) }
    return remember(
      new SyntheticModule(Object.keys(exports), function () {
        for (const [name, value] of Object.entries(exports)) this.setExport(name, value)
      }),
    )
  })
  async function evaluate(specifier) {
    const module = esModule(specifier)
    if (module.status === 'unlinked') await module.link(esModule)
    await module.evaluate()
    return module
  }
  await (entry.endsWith('.cjs') ? require(entry) : evaluate(entry))
}

async function run({ entry, files, filter, muted }) {
  const seen = { events: [], crashes: [], endings: [] }
  const sites = []
  const globals = createGlobals(seen, muted, logshake)
  Object.assign(globalThis, globals)
  // Forgets the loggers of earlier programs, which each change of the filter would update.
  globalThis[Symbol.for('logshake')].list = []
  logshake.configure({
    filter,
    sink({ name, level, labels, args, fields, site }) {
      seen.events.push(`record ${name} ${level} [${labels}] ${show(args)} ${show(fields)}`)
      if (site) sites.push({ ...site, tag: /tag\d+_/.exec(show(args[0]))?.[0] })
    },
  })
  await load(entry, files).catch(globals.crash)
  await setImmediate()
  for (const read of seen.endings) globals.out(globals.attempt(read))
  return { events: seen.events, crashes: seen.crashes, sites }
}

parentPort.on('message', async program => parentPort.postMessage(await run(program)))
