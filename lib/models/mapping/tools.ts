// What a mapping does only on request. A page that fetches code on demand gets it as one part.

export { makeTest } from '../../engine/tests/make-test';
export { runTest } from '../../engine/tests/run-test';
export { defineFormula, removeFormula } from './named-formulas';
export { toTable } from './review-table';
export { toAdjacency } from './adjacency';
export { autoMap, likelyPairs } from './auto-map/auto-map';
