/** A mistake on the command line. Its message is written for the person who typed it. */
export class UsageError extends Error {
  override name = 'UsageError'
  /** The flag at fault, in its long form. */
  readonly flag: string

  constructor(flag: string, message: string) {
    super(message)
    this.flag = flag
  }
}
