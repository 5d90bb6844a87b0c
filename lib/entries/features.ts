export * from '../features/built-in';
export { wiringEditor } from '../features/wiring/editor';
