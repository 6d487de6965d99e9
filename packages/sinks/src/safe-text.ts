// Control characters, the line and paragraph separators, and the marks that reorder text on screen.
const UNSAFE = /[^\t -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g

const escape = (char: string): string =>
  char === '\n' ? '\\n' : char === '\r' ? '\\r' : '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0')

/** Text on one line that cannot drive a terminal: what could is shown as an escape, such as `\u001b`. Tabs stay. */
export const escapeControls = (text: string): string => text.replace(UNSAFE, escape)

/** As `escapeControls`, but line breaks stay, each followed by `indent`. */
export const terminalSafe = (text: string, indent: string = ''): string =>
  text.includes('\n')
    ? text
        .split(/\r?\n/)
        .map(escapeControls)
        .join('\n' + indent)
    : escapeControls(text)
