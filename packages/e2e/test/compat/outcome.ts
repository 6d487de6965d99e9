/** What a call returned or threw, in a form that can be compared. */
export function outcome(call: () => unknown) {
  try {
    return { returned: call() }
  } catch (error) {
    // The engine words its own errors after the source text, which differs.
    return { threw: (error as Error).constructor === Error ? (error as Error).message : (error as Error).name }
  }
}
