import { Part } from '../../base/on-demand';

export const patternsPart = new Part('format-patterns', () => import('./field-patterns'));
