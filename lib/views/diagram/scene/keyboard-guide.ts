// The build that fetches code on demand has a stand-in for this file, which waits until it is needed.

export { keyboardGuide } from './keyboard';
