import { trustedHtml } from '../../base/trusted-html';

/** What the parser said about text that is not well-formed. Each engine has its own wording. */
export type Complaint = string;

/** The root element of XML text, in a document with no window, where nothing runs or loads. */
export function parseXml(text: string): Element | Complaint {
  const root = parseFragment(text);
  if (root) return root;
  const parsed = parseDocument(text);
  const error = parsed.querySelector('parsererror');
  if (!error) return parsed.documentElement;
  return (error.querySelector('div') ?? error.firstChild)?.textContent ?? '';
}

function parseDocument(text: string): Document {
  return new DOMParser().parseFromString(trustedHtml(text), 'application/xml');
}

/** Chromium reads a fragment much faster than a document, but tells nothing about a fault in one. */
function parseFragment(text: string): Element | undefined {
  const holder = parseDocument('<x/>').createElement('x');
  try {
    holder.innerHTML = trustedHtml(text.replace(/^<\?xml\s.*?\?>/s, ''));
  } catch {
    return undefined;
  }
  // Unlike a document, a fragment may have several roots, and text beside them.
  const hasText = [...holder.childNodes].some(
    ({ nodeType, nodeValue }) => nodeType === holder.TEXT_NODE && nodeValue?.trim(),
  );
  return holder.childElementCount === 1 && !hasText ? holder.firstElementChild! : undefined;
}
