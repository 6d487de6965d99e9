/** The way from the top of a config to one value, such as `['overrides', 0, 'levels', 'debug']`. */
export type KeyPath = readonly (string | number)[]

/** Levels, labels and modes are the same name whatever their case and the spaces around them. */
export function fold(name: string | number): string {
  return String(name).trim().toLowerCase()
}

export function formatKeyPath(path: KeyPath): string {
  const steps = path.map(key =>
    typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  )
  return steps.join('').replace(/^\./, '')
}
