import { JSDOM } from 'jsdom';

const GLOBALS = (
  'window document location DOMParser XMLSerializer Node NodeFilter Element HTMLElement Text ' +
  'ShadowRoot Document MutationObserver Event MouseEvent getComputedStyle'
).split(' ');
const BOUND = ['addEventListener', 'removeEventListener'];

/** Gives the suite a jsdom page, and takes it away again, since other suites must need no DOM. */
export function useDom() {
  const saved = new Map();
  let dom;
  before(() => {
    dom = new JSDOM('<!doctype html><html lang="en">', {
      url: 'http://127.0.0.1/',
      pretendToBeVisual: true,
    });
    for (const name of [...GLOBALS, ...BOUND, 'navigator']) {
      saved.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
      const value = BOUND.includes(name) ? dom.window[name].bind(dom.window) : dom.window[name];
      Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
    }
  });
  beforeEach(() => void (document.body.innerHTML = '<div id="host"></div>'));
  after(() => {
    for (const [name, descriptor] of saved) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else delete globalThis[name];
    }
  });
}

/** Types into a control, as far as jsdom can. */
export function enter(selector, text) {
  const input = document.querySelector(selector);
  input.value = text;
  input.dispatchEvent(new window.Event('input', { bubbles: true }));
}
