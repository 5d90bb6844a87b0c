import { Part } from '../on-demand';

export const regexPart = new Part('regex', () => import('./search'));
