import type { Wire } from '../../shape/wire';
import { type Comparison, wireOf } from '../model';
import { namesOf } from '../scope/renames';
import { compareKeys } from './objects';
import type { Wires } from './wires';

export function wiresOf(
  comparison: Comparison,
  direction: Wire['direction'] = 'serialize',
  format: Wire['format'] = 'json',
  absorbed = new Set<string>(),
): Wires {
  return {
    comparison,
    before: wireOf(comparison.before, comparison.plugins, direction, format),
    after: wireOf(comparison.after, comparison.plugins, direction, format),
    isReading: direction === 'deserialize',
    isXml: format === 'xml',
    nameNow: (className) => namesOf(comparison, className).after ?? className,
    absorbed,
    visited: new Set(),
    compareKeys,
  };
}
