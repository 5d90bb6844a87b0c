// The operators of a diagram's formulas. The build that fetches code on demand has a stand-in for
// this file, which starts with the everyday operators alone.

export { fullCatalogue as formulaCatalogue } from './full-catalogue';
