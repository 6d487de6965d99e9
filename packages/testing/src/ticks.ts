/** Ways to write a tick, by the name that follows the dot in `{{tick0.name}}`. */
export type TickFormats = Readonly<Record<string, (date: Date) => string>>

const inLocalTime = (date: Date): string => new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString()

const builtInFormats: TickFormats = {
  iso: date => date.toISOString(),
  ms: date => String(date.getTime()),
  date: date => inLocalTime(date).slice(0, 10),
  time: date => inLocalTime(date).slice(11, 23),
}

/** Replaces each `{{tickN}}` or `{{tickN.format}}` by the time that the clock gave at that reading. */
export function expandTicks(text: string, ticks: readonly number[], ownFormats: TickFormats): string {
  const formats = new Map(Object.entries({ ...builtInFormats, ...ownFormats }))
  return text.replace(/\{\{tick(\d+)(?:\.(\w+))?\}\}/g, (name, index: string, formatName: string = 'iso') => {
    const tick = ticks[Number(index)]
    const format = formats.get(formatName)
    if (tick === undefined) {
      throw new Error(`logshake: there is no ${name}. Ticks count from 0, and the clock has given ${ticks.length}.`)
    }
    if (!format) {
      throw new Error(`logshake: ${name} names no format. Use one of ${[...formats.keys()].join(', ')}.`)
    }
    return format(new Date(tick))
  })
}
