/** Stand-ins for one global thing. The newest is in effect, and they can be removed in any order. */
export class Layers<Layer> {
  readonly #layers: Layer[] = []
  readonly #install: () => () => void
  #uninstall: (() => void) | undefined

  /** @param install runs when the first layer is added; what it returns runs when the last is removed */
  constructor(install: () => () => void) {
    this.#install = install
  }

  get newest(): Layer | undefined {
    return this.#layers.at(-1)
  }

  /** @returns a function that removes the layer; call it once */
  add(layer: Layer): () => void {
    if (this.#layers.length === 0) this.#uninstall = this.#install()
    this.#layers.push(layer)
    return () => {
      this.#layers.splice(this.#layers.indexOf(layer), 1)
      if (this.#layers.length === 0) this.#uninstall?.()
    }
  }
}

/** Gives an object another value for a property, and returns a function that leaves it exactly as it was. */
export function replaceProperty(target: object, key: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key)
  Object.defineProperty(target, key, { value, configurable: true, writable: true })
  return () => void (original ? Object.defineProperty(target, key, original) : Reflect.deleteProperty(target, key))
}
