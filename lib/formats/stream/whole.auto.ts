// A page maps what a person has opened in it, and fetches no code for files beyond that.

export { readDocument as readWhole, writeDocument as writeWhole } from '../document';
