/** Loading a drawing */
export interface DrawingCodes {
  /**
   * The drawing could not be fetched or opened: there was no answer, or a status such as 404.
   * @remedy Check the address. Serve the page over HTTP, because a page that is opened from the
   * disk may not fetch files.
   */
  'load-failed': 'error';
  /**
   * The drawing's file has nothing in it.
   * @remedy Export the drawing again.
   */
  empty: 'error';
  /**
   * The file is not an SVG drawing. A server that answers with an HTML page is a common cause.
   * @remedy Check the address, or export the drawing as SVG.
   */
  'not-svg': 'error';
  /**
   * The file is a `.drawio` source file, and not an export.
   * @remedy In draw.io, choose File, Export as, SVG.
   */
  'drawio-source': 'error';
  /**
   * The file is compressed, as an `.svgz` is, and cannot be unpacked.
   * @remedy Export the drawing as plain SVG.
   */
  'bad-gzip': 'error';
  /**
   * The drawing is not well-formed XML. `place` has the line and the column.
   * @remedy Mend the file there, or export it again.
   */
  'broken-xml': 'error';
  /**
   * The drawing is past one of [the limits](security.md).
   * @remedy Simplify the drawing, or export a part of it.
   */
  'limit-exceeded': 'error';
  /**
   * The page's Trusted Types do not allow the policy `svgwire`.
   * @remedy Add it to the page's [content security policy](security.md).
   */
  'policy-refused': 'error';
  /**
   * A drawing was read where there is no `DOMParser`, as in Node.
   * @remedy Set jsdom's `DOMParser` as a global.
   */
  'no-dom': 'error';
  /**
   * No drawing was given, or a method was called before the drawing was shown or after it was
   * removed.
   * @remedy Give a drawing, and wait for the diagram's `ready`.
   */
  'no-drawing': 'error';
  /**
   * No shape has a name that makes it a field.
   * @remedy [Name a shape](preparing-a-drawing.md) `input-depth`, say. The message tells how in
   * your drawing tool.
   */
  'no-fields': 'warning';
  /**
   * The copy of the diagram inside a draw.io export is damaged, so its properties were not read.
   * @remedy Export the drawing again.
   */
  'bad-drawio-model': 'warning';
  /**
   * An image, a font or a stylesheet is on another origin, and was left out.
   * @remedy Embed it in the drawing, or list its origin in `allowOrigins`.
   */
  'resource-blocked': 'warning';
  /**
   * An image, a font or a stylesheet could not be loaded, and was left out.
   * @remedy Check its address, or embed it in the drawing.
   */
  'resource-failed': 'warning';
}
