// What holds a document to its XSD. A schema that was guessed from a sample needs none of it.

export { Verdict } from '../xml/content/verdict';
export { leafFault, normalised, xsdSpelling } from '../xml/simple/leaf';
export { isSimpleType } from '../xml/simple/saved';
export { subtypeOf } from '../xml/write/subtype';
export { checkAttributes, inValidOrder, neededAmong } from '../xml/write/validity';
