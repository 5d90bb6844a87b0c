export { describeWorkbook, readWorkbook } from './read';
export { writeWorkbook } from './write';
