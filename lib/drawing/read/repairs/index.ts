// What is done to the few files that a browser's XML parser cannot take as they are.

export { expandEntities } from './entities';
export { parseMended } from './mend';
