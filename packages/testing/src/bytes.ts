export function toBytes(data: string | Uint8Array, caller: string): Buffer {
  if (typeof data === 'string' || ArrayBuffer.isView(data)) return Buffer.from(data)
  throw new TypeError(`logshake: ${caller}() takes its data first, as a string or bytes.`)
}
