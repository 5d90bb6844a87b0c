export * from './diagram-entry';
export * from './engine-entry';
