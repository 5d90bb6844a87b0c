// All that it takes to build and show the dialogs. `dist/auto` fetches it when the first one opens.

export { download } from '../preview/download';
export { fileSettings } from './file-settings';
export { choose, pastedText, tableSettings } from './files';
export { lookupTable } from './lookup-table';
export { addAttribute, addChild, addRoot, changeType, deleteNode } from './nodes';
export { renameContainer, renameNode } from './nodes';
export { note } from './note';
export { openPrompt } from './prompt';
