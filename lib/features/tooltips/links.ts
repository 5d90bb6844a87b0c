// The setting `link`. A shape is put inside a real link, so that the browser's own ways with one
// work, and so that it stays one in a picture.

import { select } from 'd3-selection';
import { addTo } from '../../base/add-to';
import { SvgWireError } from '../../base/errors';
import { SVG } from '../../base/namespaces';
import { parseUrl } from '../../drawing/addresses';
import { elementsOf } from '../../drawing/anatomy/anatomy';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { Scene } from '../../views/diagram/feature';
import type { Wording } from './wording';

const SAFE = /^(https?|mailto|tel):$/;
/** What a rule such as `#rooms > path` may have given a shape, and no longer does inside a link. */
const LOOK = ['fill', 'fill-opacity', 'stroke', 'stroke-width', 'stroke-opacity', 'opacity'];

export class Links {
  private readonly anchors = new Map<Field, SVGAElement[]>();
  private readonly byShape = new Map<Shape, SVGAElement>();
  private readonly refused = new Set<string>();

  /** `isOwn` tells whether a setting is the page's own, and not a drawing's or a saved one. */
  constructor(
    private readonly scene: Scene,
    private readonly wording: Wording,
    private readonly isOwn: (link: unknown) => boolean,
  ) {}

  /** A shape that is a link or a control already stays as it is. */
  add(wanted: readonly [Field, Shape][]): void {
    const free = wanted.filter(([, { element }]) => !element.closest('a,.sw-pressable'));
    const restore = keepLook(free.flatMap(([, shape]) => elementsOf(shape)));
    for (const [field, shape] of free) {
      const anchors = elementsOf(shape).map(wrap);
      for (const anchor of anchors) addTo(this.anchors, field, anchor);
      this.byShape.set(shape, anchors[0]!);
    }
    restore();
  }

  around(shape: Shape): SVGAElement | undefined {
    return this.byShape.get(shape);
  }

  update(field: Field): void {
    const anchors = this.anchors.get(field);
    if (!anchors) return;
    const address = this.addressFor(field);
    for (const anchor of anchors) {
      select(anchor)
        .attr('href', address ?? null)
        .attr('role', address ? null : 'group')
        .attr('aria-label', field.label());
    }
  }

  private addressFor(field: Field): string | undefined {
    const { link, table, name } = field.attributes;
    const written = this.wording.link(field);
    if (!written) return undefined;
    const url = parseUrl(written, document.baseURI);
    if (url && SAFE.test(url.protocol)) {
      // Someone else's file must not carry what a person has entered off to another site.
      const mayLeak = !this.isOwn(link) && this.wording.sourcesOf(field, 'link').length > 0;
      return mayLeak ? this.scene.resolve(url.href) : url.href;
    }
    const owner = table ?? name;
    if (this.refused.has(owner)) return undefined;
    this.refused.add(owner);
    const message = `The link “${written.slice(0, 60)}” of “${owner}” was left out. A link must lead to http, https, mailto or tel.`;
    this.scene.warn(new SvgWireError('unsafe-link', message, { field: name }));
    return undefined;
  }
}

function wrap(element: SVGElement): SVGAElement {
  const anchor = document.createElementNS(SVG, 'a') as SVGAElement;
  select(anchor).attr('class', 'sw-link').attr('data-sw-shield', '').attr('tabindex', -1);
  element.before(anchor);
  anchor.append(element);
  return anchor;
}

/** Notes how elements look. Gives the function that states again whatever has changed since. */
function keepLook(elements: SVGElement[]): () => void {
  const lookOf = (element: Element): string[] => {
    const style = getComputedStyle(element);
    return LOOK.map((name) => style.getPropertyValue(name));
  };
  const before = elements.map(lookOf);
  return () =>
    elements.map(lookOf).forEach((now, at) => {
      LOOK.forEach((name, index) => {
        const was = before[at]![index]!;
        if (now[index] !== was) elements[at]!.style.setProperty(name, was);
      });
    });
}
