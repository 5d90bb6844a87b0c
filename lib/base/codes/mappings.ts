/** Mappings */
export interface MappingCodes {
  /**
   * A source or the target has no schema.
   * @remedy Load a sample or a schema into it.
   */
  'no-schema': 'error';
  /**
   * The source or the target has no field at that [path](mapping.md#paths).
   * @remedy Check the path. The message offers the nearest one.
   */
  'unknown-path': 'error';
  /**
   * A connector does not go from a source or an output to a target or an input, or a path is not
   * an array.
   * @remedy Give the source first, and each path as an array of names.
   */
  'bad-end': 'error';
  /**
   * A connector ends at a field that the schema no longer has. It is a warning if the output does
   * not depend on it.
   * @remedy Move the connector to the field that replaced that one, or delete it.
   */
  'broken-connector': 'error' | 'warning';
  /**
   * Nothing is connected to a required field of the target.
   * @remedy Connect it, or give it a formula.
   */
  'required-unwired': 'warning';
  /**
   * An operator lacks an input that it needs.
   * @remedy Connect the input, or type a value into it.
   */
  'unwired-input': 'error';
  /**
   * A value cannot be used where it is connected, such as an object where a number is needed.
   * @remedy Connect another field, or convert the value.
   */
  'type-clash': 'error';
  /**
   * A [list](mapping.md#lists) is connected where one value is needed.
   * @remedy Put `SUM`, `COUNT`, `JOIN`, `FIRST` or another aggregate between.
   */
  'many-into-one': 'error';
  /**
   * An operator reads two lists, and nothing says which of their items go together.
   * @remedy Pair them with `ZIP`, `LOOKUP` or `CROSS`.
   */
  'unrelated-lists': 'error';
  /**
   * `ZIP` or `CROSS` is given one list twice.
   * @remedy Put `ALL` around one of them.
   */
  'same-list': 'error';
  /**
   * `INDEX` is used outside any loop.
   * @remedy Give it the list whose items it should number.
   */
  'no-loop': 'error';
  /**
   * Fields that take their names from data have no source for those names.
   * @remedy Connect their key.
   */
  'no-key': 'error';
  /**
   * The mapping has a further source whose document was not given.
   * @remedy Pass it in `sources`, or with `--source`.
   */
  'missing-source': 'error';
  /**
   * No operator has that type.
   * @remedy Check it against the [operators](operators.md). If a later release saved the mapping,
   * update svgwire.
   */
  'unknown-operator': 'error';
  /**
   * A named formula or one of its inputs has a name that is taken or not allowed.
   * @remedy Choose another name.
   */
  'bad-name': 'error';
  /**
   * A [named formula](formulas.md#named-formulas) that is in use cannot be removed, and one that
   * another calls cannot get a further input.
   * @remedy Take it out of the places that the message names first.
   */
  'in-use': 'error';
  /**
   * The only source or the target cannot be removed.
   * @remedy Clear its schema instead.
   */
  'last-container': 'error';
  /**
   * A table with no header is read by position, so the mapper deletes only its last column.
   * @remedy Leave the column unconnected.
   */
  'column-holds-place': 'error';
  /**
   * The mapper could not read the sample, or some of its values failed in the preview.
   * @remedy Click the problem to go to the field. The message has the cause.
   */
  'preview-failed': 'error';
  /**
   * An [example to learn from](learning.md) is a schema, or has no value for any field of the
   * source.
   * @remedy Give documents with values in them.
   */
  'bad-example': 'error';
  /**
   * A [test](mapping.md#tests) has an input or an expected output that cannot be used.
   * @remedy Add the test again, with its output in the target's format.
   */
  'bad-test': 'error';
  /**
   * The file is not a saved mapping, or is damaged.
   * @remedy Check that it is the right file. On the command line the mapping comes before the
   * input.
   */
  'bad-mapping': 'error';
  /**
   * The mapping was saved by a later release.
   * @remedy Update svgwire.
   */
  'newer-version': 'error';
  /**
   * `save`, `fetch` or `destroy` failed. The error has `status` and `responseText`.
   * @remedy Check the server and the address.
   */
  'request-failed': 'error';
  /**
   * [XSLT cannot do](export.md#what-is-refused) something that the mapping does. The message lists
   * each place.
   * @remedy Change those places, or export the mapping as JavaScript.
   */
  'not-exportable': 'error';
  /**
   * This build cannot export code, or an operator cannot be written as JavaScript.
   * @remedy Use `svgwire/export` or the command line, or replace the operator.
   */
  'cannot-export': 'error';
}
