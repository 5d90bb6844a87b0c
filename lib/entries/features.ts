export * from '../features/built-in';
export { wiringEditor } from '../features/wiring/editor';
export { anatomyOf, type Anatomy } from '../drawing/anatomy/anatomy';
