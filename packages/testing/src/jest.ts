// Jest hands a test no context and refuses a hook inside a test, and `injectGlobals: false` hides its functions.
// So the running test, and the list of those who hear of its end, are read from the globals that its runner keeps.

interface JestTest {
  errors: unknown[]
}

interface JestState {
  currentlyRunningTest: JestTest | null
  unhandledErrors: unknown[]
}

type JestListener = (event: { name: string; test?: JestTest }, state: JestState) => void

/** Ends what belongs to a test or a file. With `verify`, it throws if something was left undone. */
type End = (verify: boolean) => void

const jestGlobal = <Value>(key: symbol | undefined): Value | undefined =>
  key && (globalThis as Record<symbol, Value | undefined>)[key]

const listeners = (): JestListener[] | undefined => jestGlobal(Symbol.for('EVENT_HANDLERS'))

export const isJest = (): boolean => Array.isArray(listeners())

export function runningJestTest(): object | undefined {
  const expect = jestGlobal<{ state: { currentTestIdentity?(): JestTest | undefined } }>(
    Symbol.for('$$jest-matchers-object'),
  )
  // This one tells concurrent tests apart, but the first releases of Jest 30 lack it.
  if (expect?.state.currentTestIdentity) return expect.state.currentTestIdentity()
  const stateKey = Object.getOwnPropertySymbols(globalThis).find(key => key.description === 'JEST_STATE_SYMBOL')
  return jestGlobal<JestState>(stateKey)?.currentlyRunningTest ?? undefined
}

const waiting = /* @__PURE__ */ new Map<object, End>()

function end(owner: object, errors: unknown[]): void {
  const finish = waiting.get(owner)
  waiting.delete(owner)
  try {
    // A test that has failed had no chance to check its captures.
    finish?.(errors.length === 0)
  } catch (error) {
    errors.push(error)
  }
}

const listener: JestListener = ({ name, test }, state) => {
  if (name === 'test_done') end(test!, test!.errors)
  if (name === 'run_finish') for (const owner of waiting.keys()) end(owner, state.unhandledErrors)
}

/** Calls `finish` after the `afterEach` hooks of the test `owner` or, for any other owner, at the end of the file. */
export function endWithJest(owner: object, finish: End): void {
  waiting.set(owner, finish)
  // In front, so that Jest's own listeners see the error when they report the test.
  if (!listeners()!.includes(listener)) listeners()!.unshift(listener)
}
