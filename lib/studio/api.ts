// The types of the public API. The studio's page loads the bundle, so it is the global `SvgWire`.

export type Options = NonNullable<Parameters<typeof SvgWire.diagram>[1]>;
export type Diagram = InstanceType<typeof SvgWire.DiagramView>;
export type Field = InstanceType<typeof SvgWire.Field>;
export type Warning = InstanceType<typeof SvgWire.SvgWireError>;
export type Settings = NonNullable<Options['fields']>[string];
export type Table = NonNullable<Options['tables']>[string];
export type Place = NonNullable<Options['places']>[string];
export type Feature = NonNullable<Options['features']>[number];
export type Hooks = Parameters<NonNullable<Feature['attach']>>[1];
export type Scene = NonNullable<Hooks['scene']>;
export type Shape = Scene['drawing']['shapes']['all'][number];
