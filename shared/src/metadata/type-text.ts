import type { MappedString } from '../text/mapped-string';
import type { Declaration } from './declaration';

/** The type expression that a declaration holds, if it is one and can be read. */
export function typeString({ option, value }: Declaration): MappedString | undefined {
  return option === 'type' && value.kind === 'string' ? value.string : undefined;
}
