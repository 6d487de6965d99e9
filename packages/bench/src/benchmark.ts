/** One measurement. Whoever takes it checks the work's result first, and throws if that is wrong. */
export interface Sample {
  value: number
  /** The process's peak resident memory, in MB. */
  memory?: number
}

export interface Subject {
  name: string
  measure(): Sample | Promise<Sample>
}

/** Subjects that do the same work. Ratios are to the first. */
export interface Comparison {
  title: string
  unit: 'ns' | 'µs' | 'ms' | 'bytes'
  rounds: number
  subjects: Subject[]
  targets?: Target[]
}

/** The subject takes at most so many times what the best of the others takes. */
export interface Target {
  subject: string
  beside: string[]
  atMost: number
  of?: keyof Sample
}

export interface Setting {
  /** An empty folder, from which logshake and the peers resolve. */
  dir: string
  /** Just enough work to run every check. */
  isTiny: boolean
}

export interface Benchmark {
  name: string
  /** For a table with one row for each comparison: the headings of the two subjects' columns. */
  columns?: [string, string]
  /** One table, with a row for each subject and a column for each comparison. The heading of its first column. */
  matrix?: string
  /** Writes and builds what the subjects need. */
  prepare(setting: Setting): Promise<Comparison[]>
}
