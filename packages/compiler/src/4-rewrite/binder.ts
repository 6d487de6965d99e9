// Hands the `false` and `true` toggles to each logger, so that calls which were not seen obey them too.
// The code has the type `FixedToggles` of the runtime's generated.ts.
import { normalize } from '@logshake/runtime/internal/filter'
import { levelNames, levels } from '@logshake/runtime/internal/levels'
import type { Maker } from '../2-analyze/sites/site.js'
import { byDefault, type Decision, type FileToggles, follow, holdsFor, type Step } from '../3-decide/toggles.js'
import type { Logger } from '../libraries/library.js'
import { compileNamePattern, type LoggerName, maybeChildName } from '../libraries/logger-name.js'
import { type Canvas, quote } from './placement.js'

/** In the generated code a toggle is 0 for `'runtime'`, 1 for `true`, or the key that made it `false`. */
const encode = ({ toggle, key }: Decision): string => (toggle === false ? quote(key) : toggle === true ? '1' : '0')

/** Fits what `encode` gives, and no expression that chooses between toggles. */
const isSettled = /^["01]/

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
    if (step.onlyRestores) code = `(toggle => ${condition} && toggle !== 1 ? 0 : toggle)(${code})`
    else if (encode(step) !== code) code = `${condition} ? ${encode(step)} : ${code}`
  }
  return code
}

/** The function's body. */
function binderBody(toggles: FileToggles, { name: ownName, labels: table }: Logger): string | undefined {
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
  if (labelToggle === '0' && masks.get('0') === levels.all) return undefined

  if (labelToggle === '0' && [...masks.keys()].every(toggle => isSettled.test(toggle))) return settledLevelsBody(masks)

  const bind = `(kind, bits, toggle) => toggle && toggle !== 1 ? asked[kind] & bits && warn(${quote(warning)} + toggle, toggle) : fixed[kind] |= toggle ? bits : on[kind] & bits`
  return [
    `{ const fixed = [0, ${labelToggle === '0' ? 'on[1]' : 0}], bind = ${bind};`,
    ...Array.from(masks, ([toggle, mask]) => `bind(0, ${mask}, ${toggle});`),
    ...(labelToggle === '0' ? [] : [`for (const label in table) bind(1, table[label], ${labelToggle});`]),
    'return fixed }',
  ].join(' ')
}

/** The usual case, in fewer shipped bytes: no label is fixed, and no level's toggle depends on the logger's name. */
function settledLevelsBody(masks: Map<string, number>): string {
  const warnings = [...masks]
    .filter(([toggle]) => toggle !== '0' && toggle !== '1')
    .map(([key, mask]) => `asked[0] & ${mask} && warn(${quote(warning)} + ${key}, ${key}); `)
  const alwaysOn = masks.has('1') ? ` | ${masks.get('1')}` : ''
  return `{ ${warnings.join('')}return [on[0] & ${masks.get('0') ?? 0}${alwaysOn}, on[1]] }`
}

function digest(text: string): string {
  let hash = 0
  for (const char of text) hash = (Math.imul(hash, 31) + char.codePointAt(0)!) >>> 0
  return hash.toString(36)
}

function concerns({ label }: Step, table: Logger['labels']): boolean {
  return !table || Object.keys(table).some(name => label === undefined || label === normalize(name))
}

export function bindLogger({ code, editor }: Canvas, { call, made, bindsAt }: Maker, toggles: FileToggles): void {
  const body = made && bindsAt !== undefined && binderBody(toggles, made.logger)
  if (!body || code[call.end - 1] !== ')') return
  // An unused parameter marks this very binder, so that it is known again after another tool has printed it anew.
  const mark = `_${digest(body)}`
  if (code.slice(call.start, call.end).includes(mark)) return
  const binder = `(on, asked, name, table, warn, ${mark}) => ${body}`
  const args = call.arguments
  const all = args.length ? { start: args[0]!.start, end: args.at(-1)!.end } : undefined
  const earlier = args[bindsAt]

  if (args.some(({ type }) => type === 'SpreadElement')) {
    const own = Array.from({ length: bindsAt }, (_, index) => `args[${index}]`).join(', ')
    editor.replace(all!, [`...(args => [${own}, ${binder}])([`, all!, '])'])
  } else if (earlier) {
    // A package that was built with the plugin keeps its own toggles, under those of the app.
    editor.replace(earlier, [
      `/* @__PURE__ */ ((own, app) => (on, ...rest) => app(own(on, ...rest), ...rest))(`,
      earlier,
      `, ${binder})`,
    ])
  } else {
    const added = [...Array<string>(bindsAt - args.length).fill('void 0'), binder].join(', ')
    editor.replace({ start: all?.end ?? call.end - 1, end: call.end }, [all ? ', ' : '', added, ')'])
  }
}
