import type { Binding } from '../../views/diagram/feature';

/** A value that is true or false switches the class that is named as the field. */
function classesFor(name: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? name : '';
  return String(value ?? '');
}

export const className: Binding = ({ element }, field) => {
  const wasDrawnWithClass = element.hasAttribute('class');
  let added: string[] = [];
  function show(value: unknown): void {
    const names = classesFor(field.attributes.name, value);
    element.classList.remove(...added);
    added = names.split(/\s+/).filter((name) => name && !element.classList.contains(name));
    element.classList.add(...added);
    if (!wasDrawnWithClass && element.classList.length === 0) element.removeAttribute('class');
  }
  return { show, remove: () => show('') };
};
