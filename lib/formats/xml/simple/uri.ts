import type { Datatype } from './datatype';
import { characters } from './texts';

/** XSD lets through whatever escaping would mend, such as a space. That leaves the structure. */
function isUri(text: string): boolean {
  if (/%(?![\da-fA-F]{2})/.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  const [address = ''] = text.split(/[?#]/, 1);
  const scheme = /^[^:/]*:/.exec(address)?.[0] ?? '';
  if (scheme && !/^[a-zA-Z][a-zA-Z\d+.-]*:$/.test(scheme)) return false;
  const rest = address.slice(scheme.length);
  const isOpaque = scheme !== '' && !rest.startsWith('/');
  // In a path, brackets are not allowed. Before it, they hold an IPv6 address.
  const path = rest.replace(/^\/\/(?:[^/@[\]]*@)?\[[^\]]*\](?::\d*)?(?=\/|$)/, '');
  return isOpaque || !/[[\]]/.test(path);
}

export const anyUri: Datatype = {
  name: 'anyURI',
  family: 'anyURI',
  isValid: isUri,
  length: characters,
};
