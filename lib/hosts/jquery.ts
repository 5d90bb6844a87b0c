import { SvgWireError } from '../base/errors';

/** What a plug-in needs of a view. */
interface Widget {
  el: Element;
  on(name: string, listener: (name: string, ...args: unknown[]) => void): unknown;
  configure?(options: object): unknown;
  remove(): unknown;
}

type Create = (host: Element, options: never) => Widget;

/** How each plug-in makes its widget, by the plug-in's name. */
export type Plugins = Record<string, Create>;

/** Runs before jQuery forgets elements, as it does in `remove`, `empty` and `html`. */
function beforeCleaning($: JQueryStatic, clean: (element: Element) => void): void {
  const { cleanData } = $;
  $.cleanData = (elements, ...rest) => {
    // jQuery may pass a live list, which shrinks as widgets are removed.
    const all = Array.from(elements as ArrayLike<Element>);
    all.forEach(clean);
    cleanData.call($, all, ...rest);
  };
}

function addPlugin($: JQueryStatic, plugin: string, create: Create): void {
  // The element's data holds its widget too, but `clone(true)` copies that.
  const widgets = new WeakMap<Element, Widget>();
  let isUsed = false;

  const destroy = (host: Element): void => void widgets.get(host)?.remove();
  /** For a host that is removed, and for the widget's own element when its host is emptied. */
  const clean = (element: Element): void => {
    const { parentElement } = element;
    destroy(parentElement && widgets.get(parentElement)?.el === element ? parentElement : element);
  };

  const mount = (host: Element, options?: object): void => {
    const present = widgets.get(host);
    if (present && !options) return;
    if (present?.configure) return void present.configure(options!);
    destroy(host);
    if (!isUsed) beforeCleaning($, clean);
    isUsed = true;
    const widget = create(host, options as never);
    widgets.set(host, widget);
    $(host).data(plugin, widget);
    widget.on('all', (name, ...args) => {
      if (widgets.get(host) !== widget) return;
      if (name === 'remove') {
        widgets.delete(host);
        $(host).removeData(plugin);
      }
      // As in jQuery UI, the event is the plug-in's name and the widget's event, run together.
      $(host).trigger(plugin.toLowerCase() + name, args);
    });
  };

  const call = (host: Element, method: string, args: unknown[]): unknown => {
    const widget = widgets.get(host);
    if (method === 'destroy') return widget?.remove();
    if (!widget || !(method in widget)) {
      const reason = widget
        ? `has no method “${method}”. Check the name`
        : `was asked for “${method}” before it was set up. Call it with options first`;
      throw new SvgWireError('bad-call', `$(…).${plugin} ${reason}.`);
    }
    const member: unknown = Reflect.get(widget, method);
    return typeof member === 'function' ? member.apply(widget, args) : member;
  };

  Object.assign($.fn, {
    [plugin](this: JQuery, first?: string | object, ...args: unknown[]): unknown {
      if (typeof first !== 'string') return this.each((_, host) => mount(host, first));
      const widget = widgets.get(this[0]!);
      if (first === 'instance') return widget;
      const [answer] = this.toArray().map((host) => call(host, first, args));
      return answer === widget ? this : answer;
    },
  });
}

const isJQuery = (given: unknown): given is JQueryStatic =>
  Boolean((given as Partial<JQueryStatic> | undefined)?.fn?.jquery);

/** Adds the plug-ins that this copy of jQuery lacks. */
export function addPlugins(jQuery: unknown, plugins: Plugins): void {
  if (!isJQuery(jQuery)) {
    throw new SvgWireError('bad-call', 'useJQuery needs jQuery itself, as in useJQuery($).');
  }
  for (const [plugin, create] of Object.entries(plugins)) {
    if (!(plugin in jQuery.fn)) addPlugin(jQuery, plugin, create);
  }
}

/** Passes on the page's jQuery: now, and after each script that may have brought one. */
export function watchForJQuery(use: (jQuery: unknown) => void): void {
  const look = (): void => {
    const jQuery: unknown = Reflect.get(globalThis, 'jQuery');
    if (isJQuery(jQuery)) use(jQuery);
  };
  look();
  // On its way down, a script's `load` comes before the next script and before a loader's callback.
  for (const type of ['load', 'DOMContentLoaded'])
    globalThis.document?.addEventListener(type, look, true);
}
