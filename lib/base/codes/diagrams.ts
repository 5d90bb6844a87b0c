/** Fields, feeds and tables on a drawing */
export interface DiagramCodes {
  /**
   * The diagram's settings file cannot be read.
   * @remedy Save it again from [the studio](studio.md).
   */
  'bad-settings': 'error';
  /**
   * The settings file comes from a later release.
   * @remedy Update svgwire.
   */
  'newer-settings': 'error';
  /**
   * An entry of the option `patterns`, which finds fields by the names of shapes, cannot be used.
   * @remedy Correct the entry that the message names.
   */
  'bad-pattern': 'error';
  /**
   * A setting is unknown or has a value that cannot be used. After a warning, it is ignored.
   * @remedy Correct the [setting](settings.md) that the message names.
   */
  'bad-setting': 'error' | 'warning';
  /**
   * A name was given that no field has.
   * @remedy Check its spelling against the drawing.
   */
  'unknown-field': 'warning';
  /**
   * A setting names a shape that the drawing does not have.
   * @remedy Check the name, and that the shape was not hidden when you exported.
   */
  'shape-not-found': 'warning';
  /**
   * A shape cannot show its value in the way that `bind` asks.
   * @remedy Choose [another binding](live-drawings.md) or another shape. The message has the
   * reason.
   */
  'binding-failed': 'warning';
  /**
   * The browser could not make a PNG of that size.
   * @remedy Ask for a smaller width.
   */
  'picture-failed': 'error';
  /**
   * Editing a [wiring](wiring.md) needs the mapper, which this build lacks.
   * @remedy Use `svgwire.umd.js`, or pass `editable: wiringEditor`.
   */
  'no-mapper': 'error';
  /**
   * The connection of a [feed](live-data.md) is lost. This comes once for each outage, with the
   * reason.
   * @remedy Check the server and the address. The diagram keeps trying.
   */
  'feed-lost': 'warning';
  /**
   * A message from the feed could not be read, and was passed over.
   * @remedy Correct what the server sends.
   */
  'bad-message': 'warning';
  /**
   * Nothing in a polled document has the name of a field.
   * @remedy Use the same names on both sides, or add a [wiring](wiring.md).
   */
  'feed-unmatched': 'warning';
  /**
   * A polled file was last written longer ago than `staleAfter`.
   * @remedy Check the program that writes the file, or raise `staleAfter`.
   */
  'feed-old': 'warning';
  /**
   * A person's change was not delivered to `sendTo`, or was not confirmed.
   * @remedy Check the server. The message has the reason.
   */
  'send-failed': 'warning';
  /**
   * A [table](data-on-shapes.md) could not be read, or cannot be used as it is given.
   * @remedy Check its `rows` and its `key`.
   */
  'bad-table': 'error' | 'warning';
  /**
   * Some rows of a table name no shape. The warning's `names` lists their keys.
   * @remedy Check the keys, or name their shapes in the setting `match`.
   */
  'rows-without-shape': 'warning';
  /**
   * A table has no row for some shapes. The warning's `names` lists them.
   * @remedy Add the rows, or check their keys.
   */
  'shapes-without-row': 'warning';
  /**
   * A table has several rows with one key. The last of them counts.
   * @remedy Remove the extra rows, or choose another `key`.
   */
  'repeated-keys': 'warning';
  /**
   * A key could mean several shapes.
   * @remedy Say which one in the setting `match`.
   */
  'ambiguous-keys': 'warning';
  /**
   * A `link` does not lead to `http`, `https`, `mailto` or `tel`, and was left out.
   * @remedy Correct the link.
   */
  'unsafe-link': 'warning';
}
