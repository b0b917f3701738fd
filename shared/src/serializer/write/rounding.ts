import { round, RoundingMode } from '../../runtime/round';
import type { JmsType } from '../../type-expression/jms-type';
import { argumentError } from '../exceptions';
import { parameterAt, parameterToPhp } from '../type-arrays';

const MODES = new Map([
  ['HALF_DOWN', RoundingMode.halfDown],
  ['HALF_EVEN', RoundingMode.halfEven],
  ['HALF_ODD', RoundingMode.halfOdd],
]);

/** Applies the precision and mode of `float<2, 'HALF_EVEN'>`. */
export function roundAsTyped(value: number, type: JmsType): number {
  const [precision, mode = ''] = [parameterAt(type, 0), parameterAt(type, 1)];
  if (typeof precision !== 'bigint') return value;
  if (typeof mode === 'string') return round(value, Number(precision), MODES.get(mode));
  const method = 'JMS\\Serializer\\AbstractVisitor::mapRoundMode';
  throw argumentError({ method, position: 1, name: 'roundMode', type: '?string' }, parameterToPhp(mode));
}
