import { SvgWireError } from '../../base/errors';
import type { RunOptions } from '../options';
import { show } from './fault';
import { instantOf, readMoment } from './moment';
import { placeIn } from './zones';

/** The milliseconds since 1970 by the host's clock, or else the machine's. */
export function readHostClock({ now = Date.now, timeZone }: RunOptions): number {
  const time = typeof now === 'function' ? now() : now;
  const moment = typeof time === 'string' && readMoment(time);
  const instant = moment ? instantOf(placeIn(moment, timeZone)) : new Date(+time).getTime();
  if (!Number.isNaN(instant)) return instant;
  const message = `The clock is fixed at ${show(time)}. Give a time such as 2026-03-04T09:30:00Z.`;
  throw new SvgWireError('bad-option', message);
}
