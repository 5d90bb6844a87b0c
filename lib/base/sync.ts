// Backbone's `sync` through `fetch`, for a model that is kept on a server. Backbone's own goes
// through jQuery, which the page may not have.

import { SvgWireError, messageOf } from './errors';
import { withParts } from './on-demand';

export interface SyncOptions {
  /** The address, in place of the model's `url`. */
  url?: string;
  headers?: HeadersInit;
  credentials?: RequestCredentials;
  signal?: AbortSignal;
  /** What to send, in place of the model's JSON. */
  attrs?: object;
  success?(response: unknown): void;
  error?(error: SvgWireError): void;
}

interface Synced {
  url: string | (() => string);
  toJSON(options?: object): unknown;
  trigger(event: string, ...details: unknown[]): unknown;
}

const httpMethods = {
  create: 'POST',
  read: 'GET',
  update: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
};

export type SyncMethod = keyof typeof httpMethods;

/** A request that failed. It has the two members of an `XMLHttpRequest` that handlers most read. */
class RequestError extends SvgWireError {
  /** It is 0 if no answer came. */
  status = 0;
  responseText = '';
}

/** Gives the JSON of the answer, or nothing for an empty one. */
async function send(url: string, request: RequestInit): Promise<unknown> {
  const answer = { status: 0, responseText: '' };
  try {
    const response = await fetch(url, request);
    answer.status = response.status;
    answer.responseText = await response.text();
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    return answer.responseText.trim() ? JSON.parse(answer.responseText) : undefined;
  } catch (cause) {
    const reason = cause instanceof SyntaxError ? 'the answer is not JSON.' : messageOf(cause);
    const message = `${request.method} ${url} failed: ${reason}`;
    throw Object.assign(new RequestError('request-failed', message, { file: url }, cause), answer);
  }
}

function requestFor(method: SyncMethod, model: Synced, options: SyncOptions): RequestInit {
  const { credentials, signal, attrs } = options;
  const headers = new Headers(options.headers);
  const request = { method: httpMethods[method], headers, credentials, signal };
  if (!headers.has('Accept')) headers.set('Accept', 'application/json');
  if (method === 'read' || method === 'delete') return request;
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
  return { ...request, body: JSON.stringify(attrs ?? model.toJSON(options)) };
}

/**
 * Triggers `request`, and later calls `success` with the answer or `error` with an `SvgWireError`.
 * The promise settles likewise. `success` may throw an `SvgWireError` to refuse the answer.
 */
export function sync(
  method: SyncMethod,
  model: Synced,
  options: SyncOptions = {},
): Promise<unknown> {
  const url = options.url ?? (typeof model.url === 'function' ? model.url() : model.url);
  const done = send(url, requestFor(method, model, options)).then(async (response) => {
    await withParts(() => options.success?.(response));
    return response;
  });
  // This also keeps a failure that the caller hears of by callback from counting as unhandled.
  done.catch((error: unknown) => {
    if (!(error instanceof SvgWireError)) throw error;
    options.error?.(error);
  });
  model.trigger('request', model, done, options);
  return done;
}
