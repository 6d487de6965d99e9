import type { Comparison, Sample, Target } from './benchmark.js'

/** The samples of each subject, one for each round. */
export interface Measured extends Comparison {
  samples: Map<string, Sample[]>
}

export interface Range {
  low: number
  high: number
}

/** Each round runs every subject once and starts one subject later, so that a slow spell hits them all. */
export async function measure(comparison: Comparison): Promise<Measured> {
  const { subjects, rounds } = comparison
  const samples = new Map(subjects.map(({ name }) => [name, [] as Sample[]]))
  for (let round = 0; round < rounds; round++) {
    for (const index of subjects.keys()) {
      const subject = subjects[(index + round) % subjects.length]!
      try {
        samples.get(subject.name)!.push(await subject.measure())
      } catch (cause) {
        throw new Error(`${comparison.title}: "${subject.name}" failed`, { cause })
      }
    }
  }
  return { ...comparison, samples }
}

const valuesOf = ({ samples }: Measured, subject: string, of: keyof Sample): number[] =>
  samples.get(subject)!.map(sample => sample[of]!)

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

export const medianOf = (measured: Measured, subject: string, of: keyof Sample = 'value'): number =>
  median(valuesOf(measured, subject, of))

/** The lowest and the highest ratio of two subjects within one round. */
export function rangeOf(measured: Measured, subject: string, other: string, of: keyof Sample = 'value'): Range {
  const others = valuesOf(measured, other, of)
  const ratios = valuesOf(measured, subject, of).map((value, round) => value / others[round]!)
  return { low: Math.min(...ratios), high: Math.max(...ratios) }
}

export function judge(measured: Measured, target: Target): { best: string; isMet: boolean } {
  const { subject, beside, atMost, of } = target
  const best = beside.toSorted((a, b) => medianOf(measured, a, of) - medianOf(measured, b, of))[0]!
  return { best, isMet: medianOf(measured, subject, of) / medianOf(measured, best, of) <= atMost }
}
