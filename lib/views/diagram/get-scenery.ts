import * as scenery from './scenery';

export type Scenery = typeof scenery;

export const getScenery = (): Promise<Scenery> => Promise.resolve(scenery);

/** For code that cannot wait. Where code is fetched on demand, it may throw `NotFetched`. */
export const sceneryNow = (): Scenery => scenery;
