// What copies an element that was read from XML into XML. A page that fetches code on demand gets it
// as one part.

export { copyElement } from './copy-element';
export { elementWithDefault } from './xsd-defaults';
