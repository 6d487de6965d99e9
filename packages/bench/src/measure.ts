import type { Comparison, Sample, Target } from './benchmark.js'

/** The samples of each subject, one for each round. */
export interface Measured extends Comparison {
  samples: Map<string, Sample[]>
}

export interface Spread {
  median: number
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

export function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return {
    median: (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2,
    low: sorted[0]!,
    high: sorted.at(-1)!,
  }
}

const valuesOf = ({ samples }: Measured, subject: string, of: keyof Sample): number[] =>
  samples.get(subject)!.map(sample => sample[of]!)

export const medianOf = (measured: Measured, subject: string, of: keyof Sample = 'value'): number =>
  spreadOf(valuesOf(measured, subject, of)).median

/** Divides within each round. */
export function ratioOf(measured: Measured, subject: string, other: string, of: keyof Sample = 'value'): Spread {
  const others = valuesOf(measured, other, of)
  return spreadOf(valuesOf(measured, subject, of).map((value, round) => value / others[round]!))
}

export function judge(measured: Measured, target: Target): { best: string; ratio: Spread; isMet: boolean } {
  const { subject, beside, atMost, of } = target
  const best = beside.toSorted((a, b) => medianOf(measured, a, of) - medianOf(measured, b, of))[0]!
  const ratio = ratioOf(measured, subject, best, of)
  return { best, ratio, isMet: ratio.median <= atMost }
}
