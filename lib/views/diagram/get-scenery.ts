import * as scenery from './scenery';

export type Scenery = typeof scenery;

export const getScenery = (): Promise<Scenery> => Promise.resolve(scenery);
