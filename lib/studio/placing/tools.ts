import type { Tool } from '../models/session';
import type { IconName } from '../ui/icons';

interface ToolLook {
  label: string;
  key: string;
  icon: IconName;
  /** The width and height of what a click puts down, in pixels. */
  size: [number, number];
}

export const TOOLS = new Map<Tool, ToolLook>([
  ['select', { label: 'Select', key: 'V', icon: 'pointer', size: [0, 0] }],
  ['input', { label: 'Input', key: 'I', icon: 'input', size: [120, 32] }],
  ['output', { label: 'Output', key: 'O', icon: 'output', size: [120, 32] }],
  ['caption', { label: 'Caption', key: 'T', icon: 'text', size: [200, 26] }],
  ['legend', { label: 'Legend', key: 'L', icon: 'legend', size: [220, 84] }],
]);
