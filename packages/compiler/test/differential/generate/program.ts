import fc from 'fast-check'
import { mutedConsoleMethods } from './calls.js'
import { Choices } from './choices.js'
import { commonJsSetups, sloppySetup } from './commonjs.js'
import { cyclicSetups } from './cycles.js'
import { defaults, generateFilter, matchingFilter } from './filters.js'
import { layOut, type Variant } from './layout.js'
import { app, moduleSetups, type Setup, sideHead } from './modules.js'
import { replacedSetups } from './replacements.js'
import type { Feature, Receiver, RemovedCall, Scope } from './scope.js'
import { listItem } from './statements.js'
import { type Config, generateConfig } from './toggles.js'
import { typedFiles } from './typescript.js'

/** Files, and what they run under. */
export interface Run {
  entry: string
  files: Record<string, string>
  filter: string
  /** The methods of `console` that print nothing. */
  muted: string[]
}

export interface Program extends Record<Variant, Run> {
  config: Config
  removed: RemovedCall[]
  features: Set<Feature>
}

const families: [Feature[], Setup[]][] = [
  [[], moduleSetups],
  [[], moduleSetups],
  [[], moduleSetups],
  [['CommonJS'], [sloppySetup]],
  [['CommonJS'], commonJsSetups],
  [['cycle'], cyclicSetups],
  [['replaced logger'], replacedSetups],
]

/** What the generated code reads and changes. The names with `_` are those that a compiler might choose too. */
const state = `let n = 0¶ const IO = L.net | L.db, list = [3, 1], box = makeBox(), map = new Map(), set = new Set(), counter = count()¶
const lazy = () => out('lazy'), _args = 1, _logger = 2¶ function onlyForLogs(value) { return [value]¶ }
atEnd(() => [n, list, box.count, box.extra, box.result, [...map], [...set], counter.next()])¶\n`

/** Any other number would be no simpler, so each shrinks straight to zero. */
const number = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.constant(0), weight: 1 },
  { arbitrary: fc.noShrink(fc.nat(0xffff)), weight: 500 },
)
const numbers = (length: number) => fc.noBias(fc.array(number, { minLength: length, maxLength: length }))

/** Each top-level statement has numbers of its own, so that shrinking can drop it and leave the others as they are. */
export const seeds = fc.record({
  main: fc.array(numbers(120), { minLength: 1, maxLength: 3 }),
  side: fc.oneof({ arbitrary: fc.constant([]), weight: 2 }, fc.array(numbers(60), { maxLength: 1 })),
  layout: numbers(12),
  setup: numbers(12),
  config: numbers(52),
})

export function generateProgram(seed: typeof seeds extends fc.Arbitrary<infer Seed> ? Seed : never): Program {
  const config = generateConfig(new Choices(seed.config))
  const choices = new Choices(seed.setup)
  const [family, setups] = choices.pick(families)
  const { head, receiver, isCommonJs = false, files: others = {}, around } = choices.pick(setups)
  const filter = generateFilter(choices)
  const depth = choices.pick([2, 2, 3])
  const isTypeScript = !isCommonJs && choices.oneIn(2)
  const notes: Scope['notes'] = { count: 0, removed: [], features: new Set(family) }
  if (isTypeScript) notes.features.add('TypeScript')

  const body = (lists: number[][], receivers: Receiver[], [before, after]: Setup['around'] & {} = ['', '']): string => {
    const place = {
      depth,
      hasLabels: true,
      isSloppy: isCommonJs,
      isTypeScript,
      canAwait: false,
      canYield: false,
      hasArguments: false,
    }
    const items = lists.map(list =>
      listItem({ ...place, choices: new Choices(list), config, notes, receivers }, !isCommonJs && !before),
    )
    return state + before + items.join('\n') + after
  }
  const adopted = config.adopt.map(code => ({ code, logger: code, isProvable: true }))
  // `this` does not reach into inner functions.
  const spare = receiver.code.startsWith('this') ? [app('log')] : []
  const ending = isCommonJs ? 'cjs' : 'js'
  const [start, main, side] = [`start.${ending}`, `main.${ending}`, `side.${ending}`]
  const entry = start in others ? start : main
  const loadSide = !seed.side.length ? '' : isCommonJs ? `require('./${side}')¶` : `import './${side}'¶`
  const marked = {
    ...others,
    [main]: `${head} ${loadSide} ${body(seed.main, [receiver, receiver, ...spare, ...adopted], around)}`,
  }
  if (loadSide)
    marked[side] = `${sideHead(isCommonJs)} ${body(seed.side, [{ code: 'log', logger: 'side', isProvable: true }])}`
  for (const [path, text] of Object.entries(typedFiles))
    if (Object.values(marked).some(other => other.includes(path))) marked[path] = text

  // As in any TypeScript project, `./log.js` then means `log.ts`.
  const nameOf = (path: string) => (isTypeScript ? path.replace(/\.js$/, '.ts') : path)
  const files = (variant: Variant) =>
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [nameOf(path), layOut(text, variant, seed.layout)]))
  return {
    config,
    removed: notes.removed,
    features: notes.features,
    source: { entry, files: files('source'), filter: filter.join(), muted: [] },
    reference: {
      entry,
      files: files('reference'),
      filter: matchingFilter([...defaults, ...filter], config),
      muted: mutedConsoleMethods(config),
    },
  }
}
