// Regular expressions for patterns that come from files, and so must not be able to hang a page.
// `assemble.ts` turns one into a small program, `search.ts` runs that in time that is linear in the
// text, and `ration.ts` bounds the work of all the expressions of one file together.

export { assemble, type Instruction } from './assemble';
export { safeRegex, type SafeRegex } from './search';
