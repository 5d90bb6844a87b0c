import Backbone from 'backbone';
import type { Field } from '../../../models/diagram/field';
import type { DiagramView } from '../../../views/diagram/feature';
import { Edit, type EditOwner } from './edit';
import { Gestures } from './gestures';
import { Prompts } from './prompts';

/** How long a box that has the focus is held while nothing is typed, in milliseconds. */
const GRACE = 4000;

type Outlet = Omit<EditOwner, 'fields' | 'prompts' | 'ended'>;

/** Follows what people do to the inputs of one scene. Gives the function that stops it. */
export function followEdits(diagram: DiagramView, outlet: Outlet): () => void {
  const { fields, el } = diagram;
  const edits = new Map<Field, Edit>();
  const events: Backbone.Events = Object.create(Backbone.Events);
  const prompts = new Prompts(el, fields);
  const ended = (field: Field): void => {
    edits.delete(field);
    gestures.disown();
  };
  const owner: EditOwner = { ...outlet, fields, prompts, ended };
  let grace: number | undefined;

  const editOf = (field: Field, before: Partial<Field['attributes']>): Edit => {
    if (!edits.has(field)) edits.set(field, new Edit(field, before.entry ?? before.value, owner));
    return edits.get(field)!;
  };
  const releaseUntouched = (): void => edits.forEach((edit) => edit.isDirty || edit.cancel());

  const gestures = new Gestures(el, {
    // A value that came between selecting the text and typing would be added to, not replaced.
    approached(element) {
      const { fieldName } = element.closest<HTMLElement>('[data-field-name]')?.dataset ?? {};
      const field = fields.input(fieldName ?? '');
      if (field) editOf(field, field.attributes);
      clearTimeout(grace);
      grace = window.setTimeout(releaseUntouched, GRACE);
    },
    finished(how) {
      for (const [field, edit] of [...edits]) {
        const box = el.querySelector(':focus')?.closest<HTMLElement>('[data-field-name]');
        const isEntered = how === 'left' && box?.dataset.fieldName === field.attributes.name;
        if (edit.isDirty || !isEntered) edit.finish(how);
      }
    },
    cancelled: () => edits.forEach((edit) => edit.cancel()),
  });

  /** A listener on the field itself runs before anything is computed from the change. */
  const follow = (field: Field): void => {
    if (field.attributes.type !== 'input') return;
    events.listenTo(field, 'change:value change:entry', () => {
      const edit = edits.get(field);
      if (gestures.claim()) editOf(field, field.previousAttributes()).changed();
      else if (edit && !edit.isDirty) edit.fed(field.attributes.entry ?? field.attributes.value);
    });
    events.listenTo(field, 'fed', (_: Field, ...given: unknown[]) => {
      if (given.length > 0) edits.get(field)?.fed(given[0]);
    });
  };
  fields.forEach(follow);
  events.listenTo(fields, 'add', follow);
  events.listenTo(fields, 'feed', () => gestures.disown());
  events.listenTo(diagram, 'click', ({ name }: { name: string }) => {
    const field = fields.input(name);
    if (field?.kind() !== 'button' || !outlet.sender) return;
    // What was changed before the press must be sent before it.
    gestures.catchUp();
    const edit = editOf(field, field.attributes);
    edit.changed();
    edit.finish('entered');
  });

  return () => {
    clearTimeout(grace);
    events.stopListening();
    gestures.remove();
    edits.forEach((edit) => edit.abandon());
    prompts.remove();
  };
}
