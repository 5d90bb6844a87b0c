// Listens as jQuery's `on` does, which is what the `events` of a Backbone view are written for.

/** An event's name, such as `click.menu`, taken apart. */
export interface EventName {
  type: string;
  namespaces: string[];
}

/** Each element that the pointer crosses gets one of these for itself. */
const CROSSING = /^(mouse|pointer)(enter|leave)$/;
const NOT_BUBBLING = /^(focus|blur|scroll|load|error|invalid)$/;

export function readEventName(name: string): EventName {
  const [type = '', ...namespaces] = name.split('.');
  return { type, namespaces };
}

/**
 * Hears an event on those elements inside `root` that match a selector, or on `root` itself if the
 * selector is empty. Gives the function that stops listening.
 */
export function delegate(
  root: Element,
  name: string,
  selector: string,
  listener: (event: Event, match: Element) => void,
): () => void {
  const { type } = readEventName(name);
  const isCrossing = CROSSING.test(type);
  // An event that does not bubble passes `root` only on its way down.
  const capture = selector !== '' && (isCrossing || NOT_BUBBLING.test(type));

  function handle(event: Event): void {
    if (!selector) return listener(event, root);
    const match = (event.target as Partial<Element>).closest?.(selector);
    if (!match || !root.contains(match)) return;
    if (isCrossing && match !== event.target) return;
    listener(event, match);
  }

  // Some events have dots in their real names, as Bootstrap's `shown.bs.modal` has.
  const types = new Set([type, name]);
  for (const each of types) root.addEventListener(each, handle, capture);
  return () => {
    for (const each of types) root.removeEventListener(each, handle, capture);
  };
}
