// What reads and runs named formulas. `dist/auto` fetches it for a mapping that has any.

export { readFormulas } from './read-formulas';
export { writeOut } from './write-out';
