// A request leads to its socket and server, and repeats its headers in `rawHeaders` or `_header`, where no path of
// `redact` would look. So requests and responses are always written in a short form, with pino's keys.
import type { Fields } from '@logshake/runtime'

export interface HttpSummary {
  /** The field that it goes under when it is an argument of its own. */
  key: 'req' | 'res'
  fields: Fields
}

/** Known by its members, because `node:http` is not imported and frameworks have classes of their own. */
interface HttpMessage {
  [key: string]: unknown
  socket?: { remoteAddress?: string; remotePort?: number } | null
  getHeaders?(): unknown
}

const summary = (key: HttpSummary['key'], fields: Fields): HttpSummary => ({
  key,
  fields: Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
})

const isIncoming = (message: HttpMessage): boolean => Array.isArray(message.rawHeaders) && 'socket' in message

const isOutgoing = (message: HttpMessage): boolean =>
  typeof message.setHeader === 'function' && typeof message.getHeaders === 'function'

function serverRequest(request: HttpMessage, { socket }: HttpMessage): HttpSummary {
  const { id, method, originalUrl, url, query, params, headers } = request
  const { remoteAddress, remotePort } = socket ?? {}
  return summary('req', { id, method, url: originalUrl ?? url, query, params, headers, remoteAddress, remotePort })
}

/** Without the headers: they repeat the client's options, such as axios's `config.headers`, under another path. */
const clientRequest = ({ method, protocol, host, path }: HttpMessage): HttpSummary =>
  summary('req', { method, url: `${String(protocol)}//${String(host)}${String(path)}` })

function summarize(message: HttpMessage): HttpSummary | undefined {
  if ('rawHeaders' in message && isIncoming(message)) {
    const { method, statusCode, headers } = message
    return method ? serverRequest(message, message) : summary('res', { statusCode, headers })
  }
  if ('setHeader' in message && isOutgoing(message)) {
    if (!('statusCode' in message)) return clientRequest(message)
    return summary('res', {
      statusCode: message.headersSent ? message.statusCode : null,
      headers: message.getHeaders!(),
    })
  }
  // follow-redirects, which axios uses, wraps the request that is under way.
  if ('_currentRequest' in message) return summarize(message['_currentRequest'] as HttpMessage)
  if ('bodyUsed' in message && 'headers' in message) {
    // The `Request` and `Response` of `fetch`.
    const { method, url, status } = message
    // As an object, because other loggers write `Headers` as `{}`.
    const headers = Object.fromEntries(message.headers as Headers)
    return method ? summary('req', { method, url, headers }) : summary('res', { statusCode: status, headers })
  }
  // Fastify's request and reply hold Node's as `raw`. What pino's serializers give inherits one, and is short already.
  const raw = (Object.hasOwn(message, 'raw') && message.raw) as HttpMessage | false
  if (!raw) return undefined
  if (isIncoming(raw) && message.method) return serverRequest(message, raw)
  if (isOutgoing(raw) && message.getHeaders) {
    return summary('res', { statusCode: message.statusCode, headers: message.getHeaders() })
  }
}

/** The `toJSON` of an axios error turns the requests of its `httpAgent` into plain objects. */
export const isRequestCopy = (plain: object): boolean => '_header' in plain && 'outputData' in plain

/** The short form of a request or a response, from a server or a client. Nothing for any other object. */
export function httpSummary(value: object): HttpSummary | undefined {
  try {
    if (Object.getPrototypeOf(value) !== Object.prototype) return summarize(value as HttpMessage)
    return isRequestCopy(value) ? clientRequest(value as HttpMessage) : undefined
  } catch {
    return undefined
  }
}
