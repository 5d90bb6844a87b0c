import type { Exporter } from './exporters';

/** A name that a shape goes by, and where it was found. */
export interface Name {
  value: string;
  attribute: string;
  /** Whether it is made of other shapes' names, as that of an arrow between them is. */
  isJoined?: boolean;
}

/** Lists an element's names, the likeliest to be its author's first. */
export type NameReader = (element: Element, id: string) => Name[];

/** Anything longer is no name, and would only slow the patterns down. */
const LONGEST = 1000;

/** Attributes that hold a name as its author typed it. They outrank the id. */
const NAMING = ['data-id', 'data-data-id', 'inkscape:label', 'data-name', 'serif:id'];

/** Those that PlantUML, ThingsBoard and bpmn.io write. */
const TAGGING = ['data-entity', 'data-participant', 'tb:tag', 'data-element-id'];

/** `text` is the whole file. An attribute that it never mentions is not looked for. */
export function nameReader(text: string, exporter: Exporter): NameReader {
  const { readId, readClass, readTitle, joined } = exporter;
  const mentioned = new Set(text.match(new RegExp([...NAMING, ...TAGGING].join('|'), 'g')));
  const isMentioned = (attribute: string): boolean => mentioned.has(attribute);
  const [naming, tagging] = [NAMING.filter(isMentioned), TAGGING.filter(isMentioned)];
  return (element, id) => {
    const names: Name[] = [];
    const add = (attribute: string, value?: string): void => {
      if (value && value.length <= LONGEST) names.push({ value, attribute });
    };
    for (const attribute of naming) add(attribute, element.getAttribute(attribute)?.trim());
    if (readId && id && id.length <= LONGEST) {
      for (const name of readId(id)) add('id', name);
    }
    add('id', id);
    for (const attribute of tagging) add(attribute, element.getAttribute(attribute)?.trim());
    for (const name of readClass?.(element.classList[0] ?? '') ?? []) add('class', name);
    const title = readTitle && titleOf(element);
    if (title) {
      for (const name of readTitle(title)) add('title', name);
    }
    const isJoined = joined && element.matches(joined);
    return isJoined
      ? names.map((name) => ({ ...name, isJoined: name.attribute === 'title' }))
      : names;
  };
}

function titleOf(element: Element): string | undefined {
  // Most shapes have no children, and asking that is quicker than a query.
  if (!element.firstElementChild) return undefined;
  const title = element.querySelector(':scope > title');
  return title?.textContent.trim().slice(0, 2 * LONGEST);
}
