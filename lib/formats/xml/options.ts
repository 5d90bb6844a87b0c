export interface XmlReadOptions {
  /** Matches elements by their local names, so that one mapping reads each version of a standard. */
  ignoreNamespaces?: boolean;
}

export interface XmlWriteOptions {
  /** `false` writes XML even where its XSD would refuse it, as for a mapping half made. */
  validate?: boolean;
  /** The prefix for each namespace, in place of the schema's. `''` makes one the default. */
  prefixes?: Record<string, string>;
  /** The address of the XSD, or pairs of a namespace and an address, to name on the root. */
  schemaLocation?: string;
  /** The elements whose text is written as CDATA, by name. `true` is for any text that holds markup. */
  cdata?: boolean | readonly string[];
  /** Leaves out the elements that hold nothing, unless the XSD requires them. */
  omitEmpty?: boolean;
}
