import { lstatSync, realpathSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { Diagnostic, Findings } from '@logshake/compiler'
import { pathFrom } from '../config/paths.js'
import { readScript } from '../config/text.js'
import { diagnose } from '../diagnostics.js'
import { filesBelow, isInside } from '../output/folder.js'
import { createReport } from '../report/format.js'
import { summarize } from '../report/summary.js'
import { inlineMapComment, type StoredMap } from '../standalone/map-comment.js'
import { compileScript } from '../standalone/script.js'
import { type Flags, UsageError } from './arguments.js'
import { brokenHashes } from './broken-hashes.js'
import { builtFolder } from './built-folder.js'
import { statOf } from './files.js'
import { exitCodeFor, printDiagnostics } from './print.js'
import { Progress } from './progress.js'
import { isDraft, type Replacement, replaceFiles } from './replace-files.js'
import { Workspace } from './workspace.js'

/** The new text of each file that changes. */
type Texts = Map<string, string>

/** A map in another folder needs another way to the same sources. */
function movedMap(map: StoredMap, from: string, to: string): StoredMap {
  const move = (path: string): string => (/^(?:[a-z]+:|\/)/i.test(path) ? path : pathFrom(to, resolve(from, path)))
  if (relative(from, to) === '') return map
  if (map.sourceRoot) return { ...map, sourceRoot: move(map.sourceRoot) }
  return map.sources ? { ...map, sources: map.sources.map(source => source && move(source)) } : map
}

async function stripScript(
  { project, resolver, platform }: Workspace,
  file: string,
  { folder, target, texts }: { folder: string; target: string; texts: Texts },
): Promise<Findings | undefined> {
  const text = readScript(file)
  const request = { id: file, code: text, language: 'js' as const, platform, resolve: resolver.resolve }
  const { findings, comment, attached, output } = await compileScript(project, request)
  const code = output ? output.code.replace(/(?<!\n)$/, comment && '\n') : text.slice(0, text.length - comment.length)
  if (output) texts.set(file, code + comment)
  if (!attached || (!output && target === folder)) return findings

  const home = dirname(attached.file ?? file)
  const isLinked = attached.file !== undefined && isInside(attached.file, folder)
  const newHome = join(target, relative(folder, isLinked ? home : dirname(file)))
  const map = movedMap(output?.map() ?? attached.map, home, newHome)
  // A map outside the folder is not ours to change, so the script takes the mended one in.
  if (isLinked) texts.set(attached.file!, JSON.stringify(map))
  else texts.set(file, code + inlineMapComment(map))
  return findings
}

function targetOf(folder: string, outDir: string | undefined): string {
  if (outDir === undefined) return folder
  const stats = statOf(outDir)
  if (stats && !stats.isDirectory()) throw new UsageError(`--out-dir ${outDir} is no folder.`)
  const target = stats ? realpathSync(outDir) : resolve(outDir)
  if (target !== folder && (isInside(target, folder) || isInside(folder, target))) {
    throw new UsageError(`--out-dir ${outDir} and the folder to strip lie one inside the other. Choose another.`)
  }
  return target
}

function hashWarnings(root: string, folder: string, target: string, texts: Texts): Diagnostic[] {
  const nameOf = (file: string): string => pathFrom(root, join(target, relative(folder, file)))
  return brokenHashes(folder, texts).map(({ file, holders }) => {
    const more = holders.length > 3 ? ` and ${holders.length - 3} more` : ''
    const names = holders.slice(0, 3).map(nameOf).join(', ') + more
    const message = `This file no longer fits its hash in ${names}, so a browser will refuse it`
    const fix =
      "Make the hashes after logshake strip, or build with logshake's plugin instead: npx logshake init says how."
    return diagnose('hash-broken', { file: nameOf(file) }, message, fix)
  })
}

/** `logshake strip`. Nothing is written until every file is compiled. Gives the exit code. */
export async function strip(path: string, flags: Flags): Promise<number> {
  const folder = builtFolder(path)
  const target = targetOf(folder, flags['out-dir'])
  const workspace = await Workspace.open([path], flags)
  if (target === folder && isInside(workspace.root, folder)) {
    throw new UsageError(`${path} holds the project itself, whose sources would lose their logs. Name its output.`)
  }
  const scripts = filesBelow(folder).filter(file => /\.[cm]?js$/.test(file) && lstatSync(file).isFile())
  if (scripts.length === 0) throw new UsageError(`There is no JavaScript file in ${path}. Build first.`)

  const texts: Texts = new Map()
  const findings: Findings[] = []
  const failures: Diagnostic[] = []
  const placeOf = (file: string): { file: string } => ({ file: pathFrom(workspace.root, file) })
  const progress = new Progress(scripts.length)
  for (const file of scripts) {
    try {
      const found = await stripScript(workspace, file, { folder, target, texts })
      if (found) findings.push(found)
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException
      if (!syscall) throw error
      const message = `This file cannot be read (${code})`
      failures.push(diagnose('file-unreadable', placeOf(file), message, 'Check its permissions.'))
    }
    progress.step()
  }
  progress.end()
  if (findings.length + failures.length === 0) {
    throw new UsageError(
      `The config's include and exclude leave no script in ${path}. Add it to include, or build with source maps.`,
    )
  }

  const report = createReport(workspace.project.config.mode, findings, [...workspace.unresolvedImports(), ...failures])
  printDiagnostics(report.diagnostics)
  if (exitCodeFor(report.diagnostics) !== 0) {
    process.stderr.write('logshake: no file was changed.\n')
    return 1
  }
  const files = target === folder ? [...texts.keys()] : filesBelow(folder, { withInstalled: true })
  const replacements = files
    .filter(file => !isDraft(file))
    .map((from): Replacement => ({ from, to: join(target, relative(folder, from)), text: texts.get(from) }))
  const warnings = hashWarnings(workspace.root, folder, target, texts)
  const failure = await replaceFiles(replacements)
  if (failure) {
    const message = `This file cannot be written (${failure.cause})`
    const fix = 'Check the permissions and the free space, and run the command again. Every file is whole.'
    printDiagnostics([diagnose('file-not-written', placeOf(failure.file), message, fix)])
    return 1
  }
  printDiagnostics(warnings)
  process.stdout.write(`${summarize(report)}\n`)
  return 0
}
