import { SvgWireError } from '../core/errors';

/** What the plug-in needs of a view. */
interface Widget {
  on(name: string, listener: (name: string, ...args: unknown[]) => void): unknown;
  remove(): unknown;
}

export type Widgets = Record<string, (host: Element, options: never) => Widget>;

/** Fires when jQuery drops an element's handlers, as it does on `remove`, `empty` and `html`. */
const GONE = 'svgwiregone';

/** Adds a plug-in for each widget, such as `$(el).svgwire(options)`, to a copy of jQuery. */
export function addPlugins(jQuery: unknown, widgets: Widgets): void {
  const $ = jQuery as JQueryStatic | undefined;
  if (!$?.fn?.jquery) return;
  Object.assign($.event.special, {
    [GONE]: { remove: ({ handler }: { handler(): void }) => handler() },
  });

  for (const [plugin, create] of Object.entries(widgets)) {
    const prefix = plugin.toLowerCase();
    const destroy = (host: Element): unknown => $(host).off(`${GONE}.${prefix}`).removeData(plugin);

    const mount = (host: Element, options: object): void => {
      destroy(host);
      const widget = create(host, options as never);
      // As in jQuery UI, the event is the plug-in's name and the widget's event, run together.
      widget.on('all', (name, ...args) => $(host).trigger(prefix + name, args));
      $(host)
        .data(plugin, widget)
        .on(`${GONE}.${prefix}`, () => void widget.remove());
    };

    const call = (host: Element, method: string, args: unknown[]): unknown => {
      const widget = $(host).data(plugin) as Record<string, unknown> | undefined;
      if (method === 'destroy' || method === 'remove') return void destroy(host);
      if (method === 'instance') return widget ?? null;
      if (!widget || !(method in widget)) {
        const reason = widget
          ? `has no method “${method}”`
          : `must be set up before “${method}” is called`;
        throw new SvgWireError('bad-call', `$(…).${plugin} ${reason}.`);
      }
      const member = widget[method];
      const result: unknown = typeof member === 'function' ? member.apply(widget, args) : member;
      return result === widget ? undefined : result;
    };

    Object.assign($.fn, {
      [plugin](this: JQuery, first: string | object = {}, ...args: unknown[]): unknown {
        let answer: unknown;
        for (const host of this.toArray()) {
          if (typeof first !== 'string') mount(host, first);
          else {
            const result = call(host, first, args);
            if (answer === undefined) answer = result;
          }
        }
        return answer === undefined ? this : answer;
      },
    });
  }
}
