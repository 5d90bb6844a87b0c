import { boxAround, cornersOf, invert, transformPoint } from '../../base/geometry';
import { SVG, XLINK } from '../../base/namespaces';
import { matrixText } from '../../drawing/anatomy/mover';
import { isEmpty } from '../../models/diagram/empty';
import { imagesOf } from '../../views/images';
import { driven, type Drive } from './drive';

/** Shows the image at an address: in the shape's own image, or else in a new one over it. */
export const image = driven('image', (drive) => {
  const { anatomy, scene, edits } = drive;
  const drawn = anatomy.images.find(({ element }) => element.localName === 'image')?.element;
  const target = (drawn as SVGImageElement | undefined) ?? addImage(drive);
  const [href, linked] = [target.getAttribute('href'), target.getAttributeNS(XLINK, 'href')];
  const original = href ?? linked ?? '';
  const images = imagesOf(scene.host, scene.warn);
  edits.onUndo(() => {
    images.forget(target);
    if (href === null) target.removeAttribute('href');
    else target.setAttribute('href', href);
    if (linked !== null) target.setAttributeNS(XLINK, 'xlink:href', linked);
  });
  return (value) => images.show(target, isEmpty(value) ? original : scene.resolve(String(value)));
});

/** It is turned as the group around the shape is, but never mirrored. */
function addImage({ anatomy, edits }: Drive): SVGImageElement {
  const added = edits.added(document.createElementNS(SVG, 'image'));
  const [mount] = anatomy.mounts;
  if (!mount) return added;
  const { a, b, c, d } = mount.parentToDrawing;
  const fromDrawing = invert(mount.parentToDrawing);
  const isMirrored = a * d < b * c;
  if (isMirrored) added.setAttribute('transform', matrixText(fromDrawing));
  const points = anatomy.pieces.flatMap(({ kind, contours }) => (kind === 'text' ? [] : contours));
  const outline = points.length > 0 ? points.flat() : cornersOf(anatomy.extent);
  const box = boxAround(
    isMirrored ? outline : outline.map((at) => transformPoint(at, fromDrawing)),
  );
  for (const [name, length] of Object.entries(box)) added.setAttribute(name, String(length));
  mount.element.after(added);
  return added;
}
