interface Destination {
  writableEnded?: boolean
  listenerCount?(event: 'error'): number
  /** pino's multistream and a bunyan logger. */
  streams?: { stream?: Destination }[]
}

const hasEnded = ({ stream }: { stream?: Destination }): boolean => stream?.writableEnded === true

/** Of several streams, the open ones still get their lines if the program handles the errors of the others. */
function cannotWrite(destination: Destination | undefined): boolean {
  const streams = destination?.streams
  if (!Array.isArray(streams)) return destination?.writableEnded === true
  if (!streams.some(hasEnded)) return false
  return streams.every(hasEnded) || streams.some(each => hasEnded(each) && !each.stream?.listenerCount?.('error'))
}

/** A stream answers a write after its end with an `error` event, which ends the process and drops what it holds. */
export function refuseIfEnded(destination: object | undefined): void {
  if (cannotWrite(destination)) throw new Error("the other logger's stream has ended. Call flush(), and end it last.")
}
