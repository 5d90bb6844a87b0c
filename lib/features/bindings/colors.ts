export { fractionOf } from '../../views/colors';
