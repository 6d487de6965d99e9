import type { Compiler, Findings, Language, Platform, SourceMap } from '@logshake/compiler'
import { type Bundler, createHost } from './host.js'
import { composeMaps, type InputMap, tracePositions } from './maps.js'
import type { Modules } from './modules.js'
import { swapped } from './swapped.js'

export interface TransformRequest extends Bundler {
  /** An absolute path, with or without a query. Anything else is a virtual module. */
  id: string
  code: string
  /** Default: by the id. Give it for code that another tool has compiled, whatever the file's ending. */
  language?: Language | undefined
  /** The map of the tools that ran before, or a function that makes it. */
  inputMap?: InputMap | (() => InputMap | undefined) | undefined
  /** The map of the output will be asked for. */
  needsMap?: boolean | undefined
  /** The file as written, for its `logshake-keep` comments, if it is in a language that gets no first pass. */
  original?: string | undefined
  /** Names the module graph, where a build has several that resolve differently: client, server, workers. */
  graph?: string | undefined
  /** Where the graph's output runs. Default: `node`, where less is removed. */
  platform?: Platform | undefined
  /** The name of the Vite environment or the webpack compiler. */
  environment?: string | undefined
  /** No cache keeps the result and nothing is watched, so it need not name all the modules that it rests on. */
  isOneOff?: boolean | undefined
  /** The same for a result that is kept only while `outlookOf` gives the same arrivals. */
  hasOutlook?: boolean | undefined
  /** The output goes straight into the bundler, through no other plugin or loader. */
  isLastTool?: boolean | undefined
  /** The bundler prints the code anew, and takes an output without a map to keep all positions. */
  mayLeaveBlanks?: boolean | undefined
  /** A later plugin may strip the types with esbuild, as Vite 7 does. */
  mayMeetEsbuild?: boolean | undefined
}

/** What decides which compiler a module gets. */
export type Target = Pick<TransformRequest, 'graph' | 'platform' | 'environment'>

export interface Transformed {
  /** Absent if the file stays as it is. */
  output: Output | undefined
  /** Absent if the file is no script or is excluded. Errors among its diagnostics must fail the build. */
  findings: Findings | undefined
  /** The files that the result rests on: the config's, and the modules' that are not installed code. */
  watchFiles: string[]
  /** The ids of all modules that the result rests on, also virtual and installed ones. */
  dependencies: string[]
}

export interface Output {
  code: string
  /** Only with `mayLeaveBlanks`: all that is left stands where it stood. */
  keepsPositions: boolean
  /** Leads to the code that came in. `sourceName` defaults to the id. */
  map(sourceName?: string): SourceMap
  /** Leads on through `inputMap`: for a bundler that does not compose maps itself. */
  composedMap(sourceName?: string): SourceMap
}

/** The result for a module that the compiler did not look at. */
export const untouched: Transformed = { output: undefined, findings: undefined, watchFiles: [], dependencies: [] }

/** Runs the compiler on one module, and gives the result in a bundler's terms: ids, files and source maps. */
export async function transformModule(
  compiler: Compiler,
  modules: Modules,
  request: TransformRequest,
): Promise<Transformed> {
  const { id, code, language, inputMap, needsMap } = request
  const watchFiles = new Set<string>()
  const getMap = typeof inputMap === 'function' ? (inputMap as () => InputMap | undefined) : () => inputMap
  const module = modules.get(id)
  // A map that is made on demand leads to the file, and would take a look at the disk to show that it is not needed.
  const isAsWritten =
    typeof inputMap === 'function' && request.isOneOff && compiler.skipping.isAsOnDisk({ module, code })
  const compilation = await compiler.compile(
    {
      module,
      code,
      language,
      hasLaterTools: !request.isLastTool,
      mayMeetEsbuild: request.mayMeetEsbuild,
      mayLeaveBlanks: request.mayLeaveBlanks,
      needsMap,
      isOneOff: request.isOneOff,
      hasOutlook: request.hasOutlook,
      original: request.original,
      originalPosition: inputMap && !isAsWritten ? tracePositions(getMap) : undefined,
    },
    createHost(modules, request),
  )
  const { output, findings } = compilation
  const dependencies = compilation.dependencies.filter(dependency => dependency !== swapped.id)
  for (const dependency of dependencies) {
    const { file, isDependency } = modules.get(dependency)
    if (file && !isDependency) watchFiles.add(file)
  }
  return {
    output: output && {
      code: output.code,
      keepsPositions: output.keepsPositions,
      map: (sourceName = id) => output.map(sourceName),
      composedMap: (sourceName = id) => composeMaps(output.map(sourceName), getMap()),
    },
    findings,
    watchFiles: [...watchFiles],
    dependencies,
  }
}
