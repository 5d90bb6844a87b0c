// What helps with formulas. `dist/auto` fetches it when the formula bar first has the focus.

export { assist } from './assist';
export { editNamed, openNamedMenu } from './named';
export { saveReview } from './review';
