import { Part } from '../base/on-demand';
import type { Feature } from '../views/diagram/feature';

/** The built-in features as the build in dist/auto fetches them. */
export const featureParts: Part<Feature>[] = [
  new Part('additions', async () => (await import('./additions/additions')).additions),
  new Part('bindings', async () => (await import('./bindings/bindings')).bindings),
  new Part('debug', async () => (await import('./debug/debug')).debug),
  new Part('feed', async () => (await import('./feed/feed')).feed),
  new Part('formulas', async () => (await import('./formulas/formulas')).formulas),
  new Part('list', async () => (await import('./list/list')).list),
  new Part('picture', async () => (await import('./picture/picture')).picture),
  new Part('select', async () => (await import('./select/select')).select),
  new Part(
    'shape-controls',
    async () => (await import('./shape-controls/shape-controls')).shapeControls,
  ),
  new Part('tables', async () => (await import('./tables/tables')).tables),
  new Part('tooltips', async () => (await import('./tooltips/tooltips')).tooltips),
  new Part('wiring', async () => (await import('./wiring/wiring')).wiring),
  new Part('zoom', async () => (await import('./zoom/zoom')).zoom),
];
