import { Part } from '../../base/on-demand';

/** The code that checks and wraps the operators of features. */
export const wrapperPart = new Part('operators', () => import('./from-feature'));
