import { MAX_LABELS } from './limits.js'
import { advise, refuse } from './problems.js'

/** Label names and their bits. */
export type LabelTable<Name extends string = string> = { readonly [Key in Name]: number }

type NamesIn<Table> = Table extends unknown ? keyof Table & string : never

/**
 * Makes a frozen table of up to 31 labels, one bit each. A repeated name or a 32nd throws.
 *
 * @example
 * const L = defineLabels(['net', 'db']) // { net: 1, db: 2 }
 */
export const defineLabels = <const Name extends string>(names: readonly Name[]): LabelTable<Name> =>
  Object.freeze(
    names.reduce<LabelTable>(
      (table, name, index) =>
        // `> 0`, because a label may be named like an inherited member, such as `constructor`.
        table[name]! > 0 || index >= MAX_LABELS
          ? refuse(advise('logshake: bad label ' + name))
          : { ...table, [name]: 1 << index },
      {},
    ),
  ) as LabelTable<Name>

/** Makes one table with every name once, on distinct bits, in the order in which the names first appear. */
export const mergeLabels = <Tables extends readonly LabelTable[]>(
  ...tables: Tables
): LabelTable<NamesIn<Tables[number]>> =>
  defineLabels([...new Set(tables.flatMap(Object.keys))]) as LabelTable<NamesIn<Tables[number]>>
