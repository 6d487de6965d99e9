// The compiler's thread.
import { pathToFileURL } from 'node:url'
import { workerData } from 'node:worker_threads'
import type { Diagnostic } from '@logshake/compiler'
import { DiskResolver } from '../cli/resolver.js'
import { readOriginal, withoutBom } from '../compiled/transform.js'
import { languageOf } from '../core/ids.js'
import { openProject } from '../core/project.js'
import { formatDiagnostic, LogshakeError } from '../diagnostics.js'
import { inlineMapComment } from '../standalone/map-comment.js'
import { compileScript } from '../standalone/script.js'
import { type Answer, answerWith, type ChannelEnd, type Question } from './channel.js'

/** A CommonJS module can pass both the `load` hook and `require`. */
const mark = '\n// Compiled by logshake/register\n'

const root = process.cwd()
const opening = openProject({}, { root, mode: undefined }).then(project => ({
  project,
  resolver: new DiskResolver(root, ['node'], []),
}))
// The first question hears of a failure.
opening.catch(() => {})

const printed = new Set<string>()

function messagesOf(diagnostics: readonly Diagnostic[]): string {
  const fresh = diagnostics.map(one => `[logshake] ${formatDiagnostic(one)}\n`).filter(text => !printed.has(text))
  for (const text of fresh) printed.add(text)
  return fresh.join('')
}

async function compile({ file, code }: Question): Promise<Answer> {
  const { project, resolver } = await opening
  if (code.includes(mark) || !project.codeFilter.test(code)) return { messages: '' }
  const written = languageOf(file)
  // Code that differs from the file has been through a tool such as tsx.
  const language = written && (written === 'js' || readOriginal(file) === withoutBom(code)) ? written : 'js'
  const request = { id: file, code, language, platform: 'node' as const, resolve: resolver.resolve }
  const { findings, attached, output } = await compileScript(project, request)
  const messages = messagesOf(findings?.diagnostics ?? [])
  if (!output) return { messages }
  const map = output.map()
  // The map moves into the script, so its sources must not depend on where it was.
  const sources = attached?.file && new Map(attached.map.sources?.map((name, at) => [name, attached.sources[at]]))
  const located = map.sources?.map(name => {
    const source = sources ? sources.get(name) : attached ? undefined : file
    return source ? pathToFileURL(source).href : name
  })
  const moved = { ...map, sources: located, ...(sources && { sourceRoot: undefined }) }
  return { code: output.code + mark + inlineMapComment(moved), messages }
}

async function answer(question?: Question): Promise<Answer> {
  try {
    await opening
    return question ? await compile(question) : { messages: '' }
  } catch (error) {
    const messages = error instanceof LogshakeError ? messagesOf(error.diagnostics) : `[logshake] ${String(error)}\n`
    return { messages, hasFailed: true }
  }
}

for (const channel of workerData.logshakeChannels as ChannelEnd[]) answerWith(channel, answer)
