// The sweep's side in the page. It shows one drawing many times over, so that one screenshot holds a
// shape as it was drawn, marked and hidden by plain CSS, and under each binding.

/** Runs in the page, and leaves `window.sweep` there. */
export function install({ views, cell, columns }) {
  const LEAVES = 'rect,circle,ellipse,path,polygon,polyline,line,image,use,text,foreignObject';
  const UNDRAWN = 'defs,symbol,mask,clipPath,marker,pattern,.sw-layer';
  let copies = [];
  // Some shapes are links to other sites, which a click must not follow.
  addEventListener('click', (event) => event.preventDefault(), true);

  async function mount(svgUrl, place, fields) {
    const frame = document.body.appendChild(document.createElement('div'));
    frame.style.cssText = `position:absolute;overflow:hidden;contain:strict;
      left:${(place % columns) * cell.width}px;top:${Math.floor(place / columns) * cell.height}px;
      width:${cell.width}px;height:${cell.height}px`;
    const host = frame.appendChild(document.createElement('div'));
    const copy = { frame, host, warnings: [] };
    const features = [{ name: 'sweep', attach: (_, hooks) => void (copy.hooks = hooks) }];
    look(copy);
    copy.diagram = SvgWire.diagram(host, { svgUrl, patterns: [], fields, features });
    copy.diagram.on('warning', ({ code, message }) => {
      if (code === 'binding-failed') copy.warnings.push(message);
    });
    await copy.diagram.ready;
    const { svg } = copy.diagram;
    svg.pauseAnimations();
    svg.setCurrentTime(0);
    for (const animation of svg.getAnimations({ subtree: true })) animation.cancel();
    return copy;
  }

  function look({ host }, { zoom = 1, x = 0, y = 0 } = {}) {
    host.style.cssText = `position:absolute;left:${x}px;top:${y}px;
      width:${Math.round(cell.width * zoom)}px;height:${Math.round(cell.height * zoom)}px`;
  }

  function elementsOf({ hooks }, name) {
    const { element, members } = hooks.scene.drawing.shapes.named(name);
    return members ? [...members.own, ...members.nested] : [element];
  }

  function rectOf(leaf) {
    if (leaf.localName !== 'foreignObject') return [leaf.getBoundingClientRect()];
    const walker = document.createTreeWalker(leaf, NodeFilter.SHOW_TEXT);
    const rects = [];
    while (walker.nextNode()) {
      const range = document.createRange();
      range.selectNodeContents(walker.currentNode);
      rects.push(range.getBoundingClientRect());
    }
    return rects;
  }

  /** Where the browser says that the shape's figures and texts are, in the first view. */
  function partsOf(name) {
    const leaves = elementsOf(copies[0], name)
      .flatMap((top) => (top.matches(`${LEAVES},tspan`) ? top : [...top.querySelectorAll(LEAVES)]))
      .filter((leaf) => !leaf.closest(UNDRAWN));
    return leaves.flatMap((leaf) => {
      const { stroke, strokeWidth, fill } = getComputedStyle(leaf);
      const { a = 1, b = 0 } = leaf.getScreenCTM() ?? {};
      const pen = parseFloat(strokeWidth) * Math.hypot(a, b);
      const thickness = stroke === 'none' ? 0 : pen;
      const isText = leaf.matches('text,tspan,foreignObject');
      const isPainted = fill !== 'none' || stroke !== 'none' || leaf.matches('use,image');
      return rectOf(leaf)
        .filter(({ width, height }) => width + height > 0)
        .map(({ left, top, right, bottom }) => {
          return { left, top, right, bottom, pen, thickness, isText, isPainted };
        });
    });
  }

  /** The whole drawing, unless the shape would be too small to judge. */
  function viewOf(parts) {
    const [left, top] = ['left', 'top'].map((side) => Math.min(...parts.map((it) => it[side])));
    const [right, bottom] = ['right', 'bottom'].map((side) =>
      Math.max(...parts.map((it) => it[side])),
    );
    const zoom = Math.min(8, 70 / Math.max(right - left, bottom - top));
    if (!(zoom > 1)) return {};
    const x = Math.round(cell.width / 2 - (zoom * (left + right)) / 2);
    return { zoom, x, y: Math.round(cell.height / 2 - (zoom * (top + bottom)) / 2) };
  }

  const markupOf = ({ diagram }) => diagram.svg.outerHTML;
  let undos = [];

  function show(copy, { css, bind, value }, name, fieldName) {
    if (bind) copy.markup ??= markupOf(copy);
    copy.warnings = [];
    for (const element of css ? elementsOf(copy, name) : []) {
      const drawn = element.style.cssText;
      element.style.cssText += `;${css}`;
      undos.push(() => void (element.style.cssText = drawn));
    }
    if (!bind) return;
    const field = copy.diagram.fields.findWhere({ name: fieldName });
    field.set('bind', bind);
    copy.diagram.set({ [fieldName]: value });
    undos.push(() => {
      copy.diagram.set({ [fieldName]: '' });
      field.set('bind', 'class');
      const before = copy.markup;
      copy.markup = markupOf(copy);
      return copy.markup === before ? undefined : bind;
    });
  }

  window.sweep = {
    clicks: 0,

    /** The names of a drawing's shapes. First those that have one of their own, and then all. */
    async list(svgUrl) {
      const { diagram, hooks, frame } = await mount(svgUrl, 0, {});
      const { shapes } = hooks.scene.drawing;
      const drawn = shapes.all.filter(({ element, isReused }) => {
        return !isReused && element !== diagram.svg && !element.closest('switch > :not(g)');
      });
      const named = drawn.filter(({ names }) => names.length > 0);
      const names = [named, drawn].map((list) => list.map((shape) => shapes.nameOf(shape)));
      diagram.remove();
      frame.remove();
      return names;
    },

    async open(svgUrl, names) {
      // With no value, the binding `class` shows nothing.
      const fields = Object.fromEntries(
        names.map((shape, index) => [`swept${index}`, { type: 'output', shape, bind: 'class' }]),
      );
      copies = await Promise.all(views.map((_, place) => mount(svgUrl, place, fields)));
    },

    /** Gives nothing for a name that stands for several shapes. */
    show(name, index) {
      const { diagram } = copies[0];
      const field = diagram.fields.findWhere({ name: `swept${index}` });
      if (diagram.shapesOf(field).length > 1) return undefined;
      look(copies[0]);
      const view = viewOf(partsOf(name));
      for (const copy of copies) look(copy, view);
      const parts = partsOf(name);
      copies.forEach((copy, place) => show(copy, views[place], name, `swept${index}`));
      this.clicks = 0;
      copies[0].diagram.on(`click:swept${index}`, () => this.clicks++, this);
      return { parts, warnings: copies.map(({ warnings }) => warnings[0]) };
    },

    /** Takes the bindings away. Gives those that left a trace, and how many clicks were heard. */
    restore() {
      const traces = undos.map((undo) => undo()).filter(Boolean);
      undos = [];
      copies[0].diagram.off(null, null, this);
      return { traces, clicks: this.clicks };
    },

    close() {
      for (const { diagram, frame } of copies) {
        diagram.remove();
        frame.remove();
      }
    },
  };
}
