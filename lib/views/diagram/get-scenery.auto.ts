import { Part } from '../../base/on-demand';
import { fieldPart } from '../../models/diagram/field-part.auto';

export type Scenery = typeof import('./scenery');

const part = new Part('drawing', async () => {
  const [scenery] = await Promise.all([import('./scenery'), fieldPart.fetch()]);
  return scenery;
});

export const getScenery = (): Promise<Scenery> => part.fetch();

export const sceneryNow = (): Scenery => part.get();
