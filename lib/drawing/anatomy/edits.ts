// Changes to a drawing that can be taken back. Several bindings may change the same thing: the
// latest change shows, and what was drawn comes back when the last of them is taken back.

type Styled = Element & ElementCSSInlineStyle;

/** Sets a value, or with none takes that back. */
export type Write = (value?: string) => void;

/** One attribute or one property of one element. */
interface Slot {
  put(value: string): void;
  restore(): void;
  /** What each writer has set, the latest last. */
  values: Map<Write, string>;
}

/** An element's attribute `style`, while any of its properties is changed. */
interface DrawnStyle {
  written: string | null;
  /** As the browser spells it. */
  cssText: string;
  changes: number;
}

const slots = /* @__PURE__ */ new WeakMap<Element, Map<string, Slot>>();
const drawnStyles = /* @__PURE__ */ new WeakMap<Element, DrawnStyle>();

function attributeSlot(element: Element, name: string): Slot {
  const drawn = element.getAttribute(name);
  return {
    values: new Map(),
    put: (value) => element.setAttribute(name, value),
    restore() {
      if (drawn === null) element.removeAttribute(name);
      else element.setAttribute(name, drawn);
    },
  };
}

/** A value is written as important, since the drawing's own rules may be. */
function styleSlot(element: Styled, name: string): Slot {
  const { style } = element;
  const drawn = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  const whole = drawnStyles.get(element) ?? {
    written: element.getAttribute('style'),
    cssText: style.cssText,
    changes: 0,
  };
  drawnStyles.set(element, whole);
  whole.changes++;
  return {
    values: new Map(),
    put: (value) => style.setProperty(name, value, 'important'),
    restore() {
      style.removeProperty(name);
      if (drawn) style.setProperty(name, drawn, priority);
      if (--whole.changes > 0) return;
      drawnStyles.delete(element);
      respell(element, whole);
    },
  };
}

const declarationsIn = (cssText: string): string => cssText.split(/; ?/).sort().join();

/** Puts the attribute back letter for letter, unless the page has changed it meanwhile. */
function respell(element: Styled, { written, cssText }: DrawnStyle): void {
  if (element.getAttribute('style') === written) return;
  if (declarationsIn(element.style.cssText) !== declarationsIn(cssText)) return;
  if (written === null) element.removeAttribute('style');
  // A page that forbids the attribute has had it set in this way, and so spelled by the browser.
  else if (written === cssText) element.style.cssText = cssText;
  else element.setAttribute('style', written);
}

function moveToEnd(element: Styled, name: string): void {
  const attribute = element.getAttributeNode(name);
  // A page that forbids the attribute `style` would not take it back.
  if (!attribute || (name === 'style' && attribute.value === element.style.cssText)) return;
  element.setAttributeNode(element.removeAttributeNode(attribute));
}

/** The changes that one binding or control makes. */
export class Edits {
  private readonly undos: (() => void)[] = [];

  /** Gives the function that writes an attribute. */
  attribute(element: Element, name: string): Write {
    return this.writer(element, `@${name}`, () => attributeSlot(element, name));
  }

  /** Gives the function that writes a CSS property. */
  style(element: Styled, name: string): Write {
    return this.writer(element, name, () => styleSlot(element, name));
  }

  /** Takes an attribute off. It comes back in its place among the others. */
  drop(element: Styled, name: string): void {
    const names = element.getAttributeNames();
    const dropped = element.getAttributeNode(name);
    if (!dropped) return;
    element.removeAttributeNode(dropped);
    this.onUndo(() => {
      element.setAttributeNode(dropped);
      for (const later of names.slice(names.indexOf(name) + 1)) moveToEnd(element, later);
    });
  }

  /** Takes note of an element that is new, so that it is removed again. */
  added<Added extends Element>(element: Added): Added {
    this.onUndo(() => element.remove());
    return element;
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  /** Takes back all that was done, from the last to the first. */
  undo(): void {
    for (const undo of this.undos.splice(0).reverse()) undo();
  }

  private writer(element: Element, key: string, newSlot: () => Slot): Write {
    const known = slots.get(element) ?? new Map<string, Slot>();
    slots.set(element, known);
    let slot: Slot | undefined;
    let written: string | undefined;
    const write: Write = (value) => {
      if (value === written) return;
      written = value;
      slot ??= known.get(key) ?? newSlot();
      const { values } = slot;
      if (values.size === 0) known.set(key, slot);
      if (value === undefined || values.size > 1) values.delete(write);
      if (value !== undefined) values.set(write, value);
      const shown = value ?? [...values.values()].pop();
      if (shown !== undefined) slot.put(shown);
      else {
        slot.restore();
        known.delete(key);
      }
      if (value === undefined) slot = undefined;
    };
    this.onUndo(() => write());
    return write;
  }
}
