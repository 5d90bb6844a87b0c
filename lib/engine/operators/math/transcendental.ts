import type { Definition } from '../definition';
import { real } from '../everyday/arithmetic';

/** A double cannot hold π, so the sine of the nearest one is not quite zero. This makes it zero. */
function wave(run: (angle: number) => number): (angle: number) => number {
  return (angle) => {
    const result = run(angle);
    const isNoise = Math.abs(result) < Math.abs(angle) * 2e-16 && Math.abs(angle) < 1e3;
    return isNoise ? 0 : result;
  };
}

export const transcendental = {
  exp: real('value', Math.exp),
  ln: real('value', Math.log),
  log: real('value base?', (value, base = 10) => Math.log10(value) / Math.log10(base), 'log10'),
  pi: real('', () => Math.PI),
  sin: real('angle', wave(Math.sin)),
  cos: real('angle', wave(Math.cos)),
  tan: real('angle', wave(Math.tan)),
  asin: real('value', Math.asin),
  acos: real('value', Math.acos),
  atan: real('value', Math.atan),
  atan2: real('x y', (x, y) => Math.atan2(y, x)),
  radians: real('degrees', (degrees) => (degrees / 180) * Math.PI),
  degrees: real('radians', (radians) => (radians / Math.PI) * 180),
} satisfies Record<string, Definition>;
