/** Thrown for what a stylesheet cannot do as the runtime does. Whoever catches it adds the place. */
export class Unsupported {
  constructor(readonly what: string) {}
}

export function unsupported(what: string): never {
  throw new Unsupported(what);
}
