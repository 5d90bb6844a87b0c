import { parseCss, print, quote, urlOf } from '../../drawing/isolate/css/syntax';
import { hrefOf } from '../../drawing/addresses';

/** Gives the `data:` address for a file, or nothing if it cannot be read. */
type Inline = (address: string) => Promise<string | undefined>;

/** Replaces each image and font that an SVG links to with its content. Gives those that failed. */
export async function inlineFiles(root: SVGSVGElement): Promise<string[]> {
  const files = new Map<string, Promise<string | undefined>>();
  const failed: string[] = [];
  const inline: Inline = async (address) => {
    if (/^(data:|#|$)/.test(address)) return address;
    if (!files.has(address))
      files.set(
        address,
        dataUrl(address).catch(() => void failed.push(address)),
      );
    return files.get(address);
  };
  const images = Array.from(root.querySelectorAll('image,feImage,img'), async (image) => {
    const name = ['src', 'href', 'xlink:href'].find((each) => image.hasAttribute(each));
    if (!name) return;
    const data = await inline(image.getAttribute('src') ?? hrefOf(image) ?? '');
    if (data) image.setAttribute(name, data);
    else image.removeAttribute(name);
  });
  const sheets = Array.from(root.querySelectorAll('style'), async (style) => {
    style.textContent = await inlineInCss(style.textContent, inline);
  });
  const styles = Array.from(root.querySelectorAll('[style*="url("]'), async (element) => {
    element.setAttribute('style', await inlineInCss(element.getAttribute('style') ?? '', inline));
  });
  await Promise.all([...images, ...sheets, ...styles]);
  return failed;
}

async function inlineInCss(css: string, inline: Inline): Promise<string> {
  const parts = parseCss(css);
  const found = new Map<string | undefined, string | undefined>();
  print(parts, (part) => void found.set(urlOf(part), undefined));
  for (const address of found.keys()) {
    if (address && !address.startsWith('#'))
      found.set(address, `url(${quote((await inline(address)) ?? '')})`);
  }
  return print(parts, (part) => found.get(urlOf(part))).trim();
}

async function dataUrl(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  const blob = await response.blob();
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result as string),
      onerror: reject,
    });
    reader.readAsDataURL(blob);
  });
}
