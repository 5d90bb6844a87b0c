import { Part } from '../../base/on-demand';

export type Scenery = typeof import('./scenery');

const part = new Part('drawing', () => import('./scenery'));

export const getScenery = (): Promise<Scenery> => part.fetch();

export const sceneryNow = (): Scenery => part.get();
