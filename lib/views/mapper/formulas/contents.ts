// What works with a mapping's formulas as a whole. `dist/auto` fetches it when it is first asked for.

export { editNamed, openNamedMenu } from './named';
export { saveReview } from './review';
