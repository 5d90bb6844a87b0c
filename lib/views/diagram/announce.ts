import type { DiagramView } from './diagram';
import type { Mount, MountListener } from './mount';

/** Triggers Backbone events on a diagram, and `svgwire:` DOM events, which bubble, on its element. */
export function announcer(diagram: DiagramView, guard: () => Mount['guard']): MountListener {
  const emit = (type: string, detail: object, ...args: unknown[]): void => {
    const trigger = (): unknown => diagram.trigger(type, ...args);
    // A listener that throws must not stop the others' news, nor be told of its own throw.
    if (type === 'error') trigger();
    else guard()(`A ${type} listener`, trigger);
    const { CustomEvent } = diagram.el.ownerDocument.defaultView ?? window;
    diagram.el.dispatchEvent(
      new CustomEvent(`svgwire:${type}`, {
        bubbles: true,
        detail: Object.assign(detail, { diagram }),
      }),
    );
  };
  const isHeard = (...types: string[]): boolean => {
    const { _events: events } = diagram as { _events?: Record<string, unknown> };
    return types.some((type) => events?.[type]);
  };
  let selection = '';

  return {
    loaded() {
      diagram.fields.trigger('settled');
      emit('load', {}, diagram);
    },
    warned: (warning) => emit('warning', { warning }, warning),
    failed(error) {
      if (error.code === 'callback-failed' && !isHeard('error')) console.error(error);
      emit('error', { error }, error);
    },
    changed(inputs) {
      const { onInputChange } = diagram.options;
      // With thousands of fields, gathering the values is most of a keystroke's work.
      const all = onInputChange || isHeard('change', 'all') ? diagram.values() : {};
      for (const field of inputs) {
        const { name, value } = field.attributes;
        guard()('onInputChange', () => onInputChange?.(name, value, all));
        emit('change', { name, value }, name, value, all, diagram);
      }
    },
    selected() {
      const fields = diagram.selection();
      const key = fields.map(({ cid }) => cid).join();
      if (key !== selection) emit('select', { fields }, fields);
      selection = key;
    },
    clicked(names, click) {
      for (const name of new Set(names)) {
        // Backbone reads a space as the end of an event's name.
        guard()('A click listener', () =>
          diagram.trigger(`click:${name.replace(/\s/g, '_')}`, click),
        );
      }
      emit('click', { ...click }, click);
    },
  };
}
