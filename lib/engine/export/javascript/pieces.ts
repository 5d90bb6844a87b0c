/** One declaration of the support code, as JavaScript. */
export interface Piece {
  names: string[];
  code: string;
  /** The places in `pieces` of those that it refers to. */
  needs: number[];
  /** Whether a mapping's code may call it. An operator's definition is named as `sumOperator`. */
  isPublic?: boolean;
}

/**
 * The engine's own source, cut up, with each piece after those that it needs when it loads. Every
 * build, and the tests' loader, put what build/support-code.js gives in the place of this module.
 * So no copy is kept that could go stale.
 */
export const pieces: Piece[] = [];
