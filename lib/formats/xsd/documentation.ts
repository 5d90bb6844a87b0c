import { wholeText, type Tag } from '../xml/tag';

const childNamed = (tag: Tag, wanted: string): Tag | undefined =>
  tag.children.find(({ name }) => name === wanted);

/** UBL and CII put a definition among other facts in elements, and ISO 20022 marks it by `source`. */
function definitionIn(documentation: Tag): Tag | undefined {
  if (childNamed(documentation, '@source')?.text === 'Definition') return documentation;
  return childNamed(childNamed(documentation, 'Component') ?? documentation, 'Definition');
}

/** What the annotation of an XSD's element says for people. */
export function documentationOf(tag: Tag): string | undefined {
  const all = childNamed(tag, 'annotation')?.children.filter(
    ({ name }) => name === 'documentation',
  );
  const chosen = all?.map(definitionIn).find(Boolean) ?? all?.[0];
  return chosen && wholeText(chosen);
}
