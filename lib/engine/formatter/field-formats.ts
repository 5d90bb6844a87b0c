// What a field needs for its `format`. The build that fetches code on demand has a stand-in for
// this file, so that a page with no pattern does not carry the code that reads one.

export { formatOther, formatterOf } from './field-patterns';
