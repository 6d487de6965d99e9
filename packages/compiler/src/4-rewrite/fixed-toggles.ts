// Hands the `false` and `true` toggles to each logger, so that calls which were not seen obey them too.
// They go in as one more argument, of the type `FixedToggles` in the runtime's generated.ts:
//
//   createLogger('app')   →   createLogger('app', void 0, void 0, (on, asked, …) => …)

import { normalize } from '@logshake/runtime/internal/filter'
import { levelNames, levels } from '@logshake/runtime/internal/levels'
import type { FactoryCall } from '../2-analyze/sites/site.js'
import { byDefault, type Decision, type FileToggles, follow, holdsFor, type Step } from '../3-decide/toggles.js'
import type { LoggerFacts } from '../libraries/library.js'
import { compileNamePattern, type LoggerName, maybeChildName } from '../libraries/logger-name.js'
import { type RewriteContext, quote } from './placement.js'

/** How the generated code spells the toggles `'runtime'` and `true`. `false` is the config key that says so, in quotes. */
const byFilter = '0'
const alwaysOn = '1'

/** Where the runtime's pairs of masks hold the levels and the labels. */
const levelsIndex = 0
const labelsIndex = 1

const encode = ({ toggle, key }: Decision): string =>
  toggle === false ? quote(key) : toggle === true ? alwaysOn : byFilter

/** Whether the code is one toggle, and no expression that chooses between several. */
const isSettled = (code: string): boolean => code === byFilter || code === alwaysOn || code.startsWith('"')

const warning = 'logshake: the filter asks for logs that the build removed. To keep them, change '

const normalized = (variable: string): string => `${variable}.toLowerCase().replace(/\\s/g, "")`

/** An expression for the toggle that the steps lead to. Only what is not known yet is left to run time. */
function toggleCode(steps: Step[], name: LoggerName): string {
  const conditionsOf = (step: Step): string[] => [
    ...(holdsFor(step, name)
      ? []
      : [
          `(${step.loggers!.map(pattern => `${compileNamePattern(pattern)}.test(${normalized('name')})`).join(' || ')})`,
        ]),
    ...(step.label === undefined ? [] : [`${normalized('label')} === ${quote(step.label)}`]),
  ]
  const relevant = steps.filter(step => holdsFor(step, name) !== false)
  const firstOpen = relevant.findIndex(step => conditionsOf(step).length)
  const settled = firstOpen < 0 ? relevant : relevant.slice(0, firstOpen)
  let code = encode(follow(settled, name)[0] ?? byDefault)
  for (const step of relevant.slice(settled.length)) {
    const condition = conditionsOf(step).join(' && ') || 'true'
    if (step.onlyRestores) code = `(toggle => ${condition} && toggle !== ${alwaysOn} ? ${byFilter} : toggle)(${code})`
    else if (encode(step) !== code) code = `${condition} ? ${encode(step)} : ${code}`
  }
  return code
}

/** The body of the generated function. Absent if the filter decides everything, so that no function is needed. */
function callbackBody(toggles: FileToggles, { name: ownName, labels: table }: LoggerFacts): string | undefined {
  const name = maybeChildName(ownName)
  const masks = new Map<string, number>()
  for (const level of levelNames) {
    const toggle = toggleCode(toggles.levelSteps(level), name)
    masks.set(toggle, (masks.get(toggle) ?? 0) | levels[level])
  }
  const labelToggle = toggleCode(
    toggles.labelSteps().filter(step => concerns(step, table)),
    name,
  )
  if (labelToggle === byFilter && masks.get(byFilter) === levels.all) return undefined

  if (labelToggle === byFilter && [...masks.keys()].every(toggle => isSettled(toggle))) return settledLevelsBody(masks)

  const bind = `(kind, bits, toggle) => toggle && toggle !== ${alwaysOn} ? asked[kind] & bits && warn(${quote(warning)} + toggle, toggle) : fixed[kind] |= toggle ? bits : on[kind] & bits`
  return [
    `{ const fixed = [0, ${labelToggle === byFilter ? `on[${labelsIndex}]` : 0}], bind = ${bind};`,
    ...Array.from(masks, ([toggle, mask]) => `bind(${levelsIndex}, ${mask}, ${toggle});`),
    ...(labelToggle === byFilter
      ? []
      : [`for (const label in table) bind(${labelsIndex}, table[label], ${labelToggle});`]),
    'return fixed }',
  ].join(' ')
}

/** The usual case, in fewer shipped bytes: no label is fixed, and no level's toggle depends on the logger's name. */
function settledLevelsBody(masks: Map<string, number>): string {
  const warnings = [...masks]
    .filter(([toggle]) => toggle !== byFilter && toggle !== alwaysOn)
    .map(([key, mask]) => `asked[${levelsIndex}] & ${mask} && warn(${quote(warning)} + ${key}, ${key}); `)
  const plusAlwaysOn = masks.has(alwaysOn) ? ` | ${masks.get(alwaysOn)}` : ''
  return `{ ${warnings.join('')}return [on[${levelsIndex}] & ${masks.get(byFilter) ?? 0}${plusAlwaysOn}, on[${labelsIndex}]] }`
}

function digest(text: string): string {
  let hash = 0
  for (const char of text) hash = (Math.imul(hash, 31) + char.codePointAt(0)!) >>> 0
  return hash.toString(36)
}

function concerns({ label }: Step, table: LoggerFacts['labels']): boolean {
  return !table || Object.keys(table).some(name => label === undefined || label === normalize(name))
}

export function passFixedToggles(
  { code, editor }: RewriteContext,
  { call, made, togglesArgument }: FactoryCall,
  toggles: FileToggles,
): void {
  const body = made && togglesArgument !== undefined && callbackBody(toggles, made.logger)
  if (!body || code[call.end - 1] !== ')') return
  // An unused parameter marks this very function, so that it is known again after another tool has printed it anew.
  const mark = `_${digest(body)}`
  if (code.slice(call.start, call.end).includes(mark)) return
  const callback = `(on, asked, name, table, warn, ${mark}) => ${body}`
  const args = call.arguments
  const all = args.length ? { start: args[0]!.start, end: args.at(-1)!.end } : undefined
  const earlier = args[togglesArgument]

  if (args.some(({ type }) => type === 'SpreadElement')) {
    const own = Array.from({ length: togglesArgument }, (_, index) => `args[${index}]`).join(', ')
    editor.replace(all!, [`...(args => [${own}, ${callback}])([`, all!, '])'])
  } else if (earlier) {
    // A package that was built with the plugin keeps its own toggles, under those of the app.
    editor.replace(earlier, [
      `/* @__PURE__ */ ((own, app) => (on, ...rest) => app(own(on, ...rest), ...rest))(`,
      earlier,
      `, ${callback})`,
    ])
  } else {
    const added = [...Array<string>(togglesArgument - args.length).fill('void 0'), callback].join(', ')
    editor.replace({ start: all?.end ?? call.end - 1, end: call.end }, [all ? ', ' : '', added, ')'])
  }
}
