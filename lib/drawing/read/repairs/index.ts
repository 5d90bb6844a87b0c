// What is done to the few files that a browser's XML parser cannot take as they are, and what is said
// of those that are no SVG at all.

export { refuseBinaryFile, refuseOtherRoot, refuseOtherText } from '../other-kinds';
export { expandEntities } from './entities';
export { parseMended } from './mend';
