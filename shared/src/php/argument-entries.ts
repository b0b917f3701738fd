import { computedString, type Entry, type ValueNode } from '../text/value-node';
import type { Argument, Expression } from './ast';

/** A call's arguments as entries, with a key on the named ones. */
export function argumentEntries(args: readonly Argument[], read: (value: Expression) => ValueNode): Entry[] {
  return args.map((argument) => ({
    key:
      argument.name === undefined ? undefined : computedString(argument.name, argument.nameSpan ?? argument),
    value: read(argument.value),
  }));
}
