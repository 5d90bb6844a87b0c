// The operators of this folder, which a page that fetches code on demand gets as one part.

export { tables as operators } from './tables';
