import type { FilterMasks } from './generated.js'

/** What a logger has on. */
export interface Masks extends FilterMasks {
  /** The levels and the labels with the build's fixed toggles applied. */
  fixed: readonly [levels: number, labels: number]
}

/**
 * The base of a logger that is on no list, so that it is collected when nobody holds it. It learns of a new
 * filter when its masks are read. The getter is on a prototype because engines inline those.
 */
export class Gate {
  declare $update: () => Masks

  get $on(): Masks {
    return this.$update()
  }
}
