// In the ESM and CommonJS builds a library is a real dependency, so that a user's audit sees it and
// the user can update it. These are all the exceptions. Each is copied into dist/*/vendor/.
//
// - Backbone, in both builds. Its file asks for jQuery, which makes webpack fail or warn in a project
//   that has none, and it would share `Backbone.$` and `Backbone.sync` with the page's own copy.
// - The packages in ESM_ONLY, in the CommonJS build. They have no CommonJS form, and `require` of
//   one fails under Jest and other loaders that a program for CommonJS may use.
//
// The script-tag builds and the command line hold all their libraries.

export const ESM_ONLY = ['@csstools/css-tokenizer', 'd3-selection', 'polylabel', 'tinyqueue'];

/** What Backbone's wrapper looks for in a page. It must find neither. */
const REACHES = ["typeof define === 'function'", "require('jquery')"];

/** The one patch to a library: it keeps Backbone from the page's AMD loader and from jQuery. */
export const backboneAlone = () => ({
  name: 'backbone-alone',
  transform(source, id) {
    if (id.startsWith('\0') || !/node_modules.backbone.backbone\.js$/.test(id)) return null;
    let code = source;
    for (const reach of REACHES) {
      if (code.split(reach).length !== 2) {
        throw new Error(
          `Backbone no longer has ${reach} exactly once. Mend build/dependencies.js.`,
        );
      }
      // Of the same length, so that source maps still fit.
      code = code.replace(reach, 'undefined'.padEnd(reach.length));
    }
    return { code, map: null };
  },
});
