import type { Field } from '../models/diagram/field';

/** Gives what paints an element in the colour of a format's section, as `[Red]`, or as it was. */
export function tinter(
  { style }: HTMLElement,
  property: 'color' | 'fill',
  field: Field,
): () => void {
  let drawn: string | undefined;
  return () => {
    const color = field.color();
    if (color === undefined && drawn === undefined) return;
    drawn ??= style.getPropertyValue(property);
    style.setProperty(property, color ?? drawn);
  };
}
