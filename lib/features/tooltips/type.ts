// The lettering of captions and legends. It is measured without a layout.

export const FONT_FAMILY = 'system-ui, sans-serif';

/** Text is measured large, where rounding does not matter. */
const SIZE = 100;
/** Where nothing can measure, a letter counts as this wide. */
const GUESS = 0.6;

let context: CanvasRenderingContext2D | null | undefined;

/** How wide a line is, in multiples of its font size. */
export function widthOf(line: string, weight = 400): number {
  context ??= window.CanvasRenderingContext2D && document.createElement('canvas').getContext('2d');
  if (!context) return line.length * GUESS;
  context.font = `${weight} ${SIZE}px ${FONT_FAMILY}`;
  return context.measureText(line).width / SIZE;
}
