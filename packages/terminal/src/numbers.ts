import { formatMessage } from '@logshake/sinks/internal/format'

export type NumberFormatter = (value: number | bigint) => string

/** Writes numbers in whichever language is current, and without one as the console does. */
export function numberFormatter(currentLanguage: () => string | undefined): NumberFormatter {
  let cached: { language: string; format: NumberFormatter } | undefined
  return value => {
    const language = currentLanguage()
    if (!language) return formatMessage([value])
    if (cached?.language !== language) {
      // Intl rounds to three decimals unless told otherwise, and a log must not lose digits.
      const digits = (options?: Intl.NumberFormatOptions): NumberFormatter =>
        Intl.NumberFormat(language, options).format
      const [whole, fraction] = [digits(), digits({ maximumSignificantDigits: 21 })]
      cached = { language, format: number => (typeof number === 'bigint' ? whole : fraction)(number) }
    }
    return cached.format(value)
  }
}
