// With `customProps`, pino-http reads two private members of pino's when a response ends, and would throw there
// without them. It asks whether the logger has these props already; the answer "no" makes it bind them again.
const answers = /* @__PURE__ */ new Map<string | undefined, unknown>([
  ['pino.stringify', () => 'props'],
  ['pino.chindings', ''],
])

let prototype: object | undefined

/** Their symbols cannot be had without importing pino, so a proxy knows them by their descriptions. */
export function answerPinoSymbols(log: object): void {
  prototype ??= new Proxy(Object.getPrototypeOf(log), {
    get: (members, key, receiver) =>
      (typeof key === 'symbol' ? answers.get(key.description) : undefined) ?? Reflect.get(members, key, receiver),
  })
  Object.setPrototypeOf(log, prototype!)
}
