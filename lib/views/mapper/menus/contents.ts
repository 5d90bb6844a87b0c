// What the canvas's menus offer. `dist/auto` fetches it when the first one opens.

export { BoxMenus } from './box-menus';
export { CanvasMenu } from './canvas-menu';
export { ConnectorMenus } from './connector-menus';
