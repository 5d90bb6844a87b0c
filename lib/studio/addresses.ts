const script = (document.currentScript as HTMLScriptElement | null)?.src ?? location.href;

/** The address of a built file, by its path in `dist`, such as `svgwire-diagram.umd.js`. */
export const builtFile = (path: string): string => new URL(`../${path}`, script).href;
