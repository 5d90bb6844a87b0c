// All that exported code may call, beside the operators. The library never runs this folder:
// build/support-code.js cuts it, and all that it imports, into the pieces of `../pieces.ts`.

export { SvgWireError } from '../../../../base/errors';
export { exactNumber } from '../../../../formats/values/exact-number';
export { Copier } from '../../../compiler/copy';
export { jsonSchemaConverter, sampleConverter, xsdConverter } from '../../../compiler/conform';
export { numberConverters } from '../../../compiler/leaf-kinds';
export { entriesBut, ifOfKind, itemsOf, memberOf } from '../../../compiler/read';
export { joinedEntries, listOfCopies, listOfOne } from '../../../compiler/write-list';
export { ofPair } from '../../../operators/build';
export { builtInFamilies } from '../../../operators/families';
export { countOfRows, sumOfProducts, sumOfRows, whereMet } from '../../../operators/lists/columns';
export { cross, zip } from '../../../operators/lists/pairings';
export { sequence } from '../../../operators/lists/sequences';
export { answerFrom, byPosition } from '../../../operators/rows';
export { finding, interpolate, rowsOfTable, tier } from '../../../operators/tables/tables';
export { partsOf } from '../../../operators/text/editing';
export { uuid } from '../../../operators/text/ids';
export { mapItems, move, newCursor, placementOf } from '../../../program/flow';
export { isTrue, toBoolean, toText } from '../../../values/convert';
export * from './calls';
export * from './lists';
export * from './reading';
export * from './run';
export * from './writing';
