import { SvgWireError } from '../../base/errors';

const GLANCE_GAP = 80;
const MOST_GLANCES = 15;

export async function toPng(
  svg: string,
  [width, height]: [number, number],
  background = 'transparent',
): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(width);
  canvas.height = Math.round(height);
  try {
    await image.decode();
    // Firefox and Safari call an SVG decoded before the images and fonts inside it are.
    if (svg.includes('data:')) await settled(image);
    const context = canvas.getContext('2d')!;
    context.fillStyle = background;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) =>
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject())),
    );
  } catch (cause) {
    const message = `The browser could not make a PNG of ${canvas.width} by ${canvas.height} pixels. Ask for a smaller width.`;
    throw new SvgWireError('picture-failed', message, {}, cause);
  }
}

/** Waits until the image has looked the same for three glances. */
async function settled(image: HTMLImageElement): Promise<void> {
  const glances: string[] = [];
  const isSteady = (): boolean => glances.length >= 3 && new Set(glances.slice(-3)).size === 1;
  while (!isSteady() && glances.length < MOST_GLANCES) {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    glances.push(canvas.toDataURL());
    await new Promise((done) => setTimeout(done, GLANCE_GAP));
  }
}
