/** The key that marks a sink which runs none of the user's code later, and so needs no checks for loops. */
export const NEVER_LOGS: symbol = /* @__PURE__ */ Symbol.for('logshake.neverLogs')
