import { Part } from '../../base/on-demand';

export const mapperPart = new Part('mapper', () => import('./mapper'));
