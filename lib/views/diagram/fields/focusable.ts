/** A selector for the elements that may take the focus. */
export const FOCUSABLE = 'input,select,textarea,button,a[href],[tabindex]';
