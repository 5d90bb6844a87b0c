export { exportCode, type ExportOptions } from '../engine/export/export-code';
