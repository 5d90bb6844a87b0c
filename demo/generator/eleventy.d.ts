/** Eleventy ships no types. This is the part that the build uses. */
declare module '@11ty/eleventy' {
  export interface Configuration {
    addGlobalData(name: string, data: unknown): void;
    addFilter(name: string, filter: (...values: string[]) => string): void;
    addTemplate(path: string, template: string, data: object): void;
  }

  interface Options {
    config(site: Configuration): void;
    configPath: false;
    quietMode: boolean;
  }

  export default class Eleventy {
    constructor(input: string, output: string, options: Options);
    write(): Promise<unknown>;
  }
}
