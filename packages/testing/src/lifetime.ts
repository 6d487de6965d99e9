import { endWithJest, isJest, runningJestTest } from './jest.js'

/** The context that a test receives: Vitest's, or one with `after`, as `node:test` has. */
export type TestContext = { onTestFinished(finish: () => void): unknown } | { after(finish: () => void): unknown }

/** Each function takes its options, with the test's context in front where there is one. */
export type ContextAndOptions<Options> = [options?: Options] | [test: TestContext, options?: Options]

/** Something that stands in for a part of the program until its test ends. */
export interface Restorable {
  /** Puts the original back now. What was gathered can still be checked. */
  restore(): void
  /** Restores, and throws if a capture was never checked. Runs by itself when the test ends. */
  finish(): void
  /** The same as `finish`, for `using`. */
  [Symbol.dispose](): void
}

interface VitestTask {
  type: string
  context?: TestContext
  result?: { state: string; pending?: boolean }
}

export function isTestContext(value: unknown): value is TestContext {
  const { onTestFinished, after } = Object(value) as Record<string, unknown>
  return typeof onTestFinished === 'function' || typeof after === 'function'
}

/** Importing Vitest would fail under other runners, so its running test is read from the global that it keeps. */
function runningVitestTest(): TestContext | undefined {
  const task = (globalThis as { __vitest_worker__?: { current?: VitestTask } }).__vitest_worker__?.current
  return task?.type === 'test' && isTestContext(task.context) ? task.context : undefined
}

export function splitArguments<Options extends object>(
  [first, second]: ContextAndOptions<Options>,
  caller: string,
  known: readonly (keyof Options & string)[],
): [test: TestContext | undefined, options: Partial<Options>] {
  const [test, options] = isTestContext(first) ? [first, second] : [runningVitestTest(), first ?? second]
  checkOptions(options, caller, known)
  return [test, options ?? {}]
}

export function checkOptions(options: unknown, caller: string, known: readonly string[]): void {
  if (options === undefined) return
  const advice = `Its options are { ${known.join(', ')} }.`
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`logshake: ${caller}() was given a ${options === null ? 'null' : typeof options}. ${advice}`)
  }
  const unknown = Object.keys(options).find(key => !known.includes(key))
  if (unknown) throw new TypeError(`logshake: ${caller}() has no option "${unknown}". ${advice}`)
}

/** A test that failed or was skipped half-way had no chance to check its captures. */
function endedEarly(test: TestContext): boolean {
  const result = (test as { task?: VitestTask }).task?.result
  return result?.state === 'fail' || result?.state === 'skip' || result?.pending === true
}

interface Lifetime {
  restore(): void
  /** Throws if the test has left something undone. */
  verify?(): void
}

/** What belongs to each test, oldest first. The key `process` holds what belongs to no test. */
const lifetimes = /* @__PURE__ */ new WeakMap<object, Set<Lifetime>>()

/** One hook ends them all, because `node:test` skips the hooks after one that throws. */
function endAll(owner: object, verify: boolean): void {
  const all = [...(lifetimes.get(owner) ?? [])]
  lifetimes.delete(owner)
  for (const lifetime of all.toReversed()) lifetime.restore()
  if (verify) for (const lifetime of all) lifetime.verify?.()
}

function endAtExit(): void {
  try {
    endAll(process, true)
  } catch (error) {
    console.error(error)
    process.exitCode ||= 1
  }
}

function lifetimesOf(test: TestContext | undefined): Set<Lifetime> {
  const isJestOwner = !test && isJest()
  const owner = test ?? (isJestOwner ? runningJestTest() : undefined) ?? process
  let all = lifetimes.get(owner)
  if (!all) {
    if (isJestOwner) endWithJest(owner, verify => endAll(owner, verify))
    else if (!test) process.once('exit', endAtExit)
    else if ('onTestFinished' in test) test.onTestFinished(() => endAll(test, !endedEarly(test)))
    else test.after(() => endAll(test, true))
    lifetimes.set(owner, (all = new Set()))
  }
  return all
}

/** Runs `start`, and undoes it when the test ends or, without a test, when the process does. */
export function startForTest(test: TestContext | undefined, start: () => () => void, verify?: () => void): Restorable {
  const all = lifetimesOf(test)
  let undo: (() => void) | undefined = start()
  const restore = (): void => {
    undo?.()
    undo = undefined
  }
  const lifetime: Lifetime = verify ? { restore, verify } : { restore }
  all.add(lifetime)
  const finish = (): void => {
    restore()
    if (all.delete(lifetime)) verify?.()
  }
  return { restore, finish, [Symbol.dispose]: finish }
}
