import { Part } from '../../base/on-demand';

export const menuPart = new Part('menu', () => import('./menu'));
