import type { Wire } from '../../shape/wire';
import type { Comparison, Difference, Sides } from '../model';
import type { Key } from './keys';

/** One comparison of a class in one direction and format, with all that it leads to. */
export interface Wires extends Sides<Wire> {
  readonly comparison: Comparison;
  readonly isReading: boolean;
  readonly isXml: boolean;
  /** The name that a class of the old revision has in the new one. */
  readonly nameNow: (className: string) => string;
  /** The classes that were compared as a part of another, and so need no change of their own when they come or go. */
  readonly absorbed: Set<string>;
  /** The pairs of classes that are compared already, which ends cycles. */
  readonly visited: Set<string>;
  /** Keys and values call each other through this. */
  readonly compareKeys: (wires: Wires, keys: Sides<readonly Key[]>) => KeyDifference[];
}

export interface KeyDifference extends Omit<Difference, 'className' | 'location' | 'audience'> {
  readonly location?: Difference['location'];
  /** The alternatives that it is about; none on the side that lacks the key. */
  readonly keys: Sides<readonly Key[]>;
}

export function verbOf({ isReading }: Wires): string {
  return isReading ? 'read' : 'sent';
}
