export * from '../diagram-entry';
