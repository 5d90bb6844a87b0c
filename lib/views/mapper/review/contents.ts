export { OffersView } from './offers';
export { TestsView } from './tests';
