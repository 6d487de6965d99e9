/** See build/inline-text.js. */
declare module 'text:*' {
  const text: string
  export default text
}
