/** What a diagram says to the people who fill it in. `{0}` is a limit or an example. */
export const defaultTexts = {
  required: 'This is required.',
  number: 'Enter a number such as {0}.',
  date: 'Enter a complete date.',
  color: 'Enter a colour such as #3366ff.',
  option: '“{0}” is not one of the options.',
  min: 'Enter {0} or more.',
  max: 'Enter {0} or less.',
  step: 'Enter a value in steps of {0}.',
  pattern: 'This is not in the expected form.',
  menu: 'Drawing',
  load: 'Load SVG…',
  saveSvg: 'Save as SVG',
  savePng: 'Save as PNG',
  reset: 'Reset values',
  fit: 'Zoom to fit',
  showList: 'Show as list',
  showDrawing: 'Show as drawing',
  wire: 'Wire…',
  wiring: 'Wiring',
  noData: 'No data',
  close: 'Close',
  blank: 'Drop an SVG file here, or choose one.',
};

export type DiagramTexts = typeof defaultTexts;
