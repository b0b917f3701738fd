import type { ClassInfo } from '../../php/class-info';
import type { PhpValue } from '../../runtime/value';
import type { Slot } from './slots';

/** What a property gets instead of the generator's first idea, in every object of its class. */
export interface Choice {
  /** In the sample notation. */
  readonly value?: PhpValue;
  /** Replaces parts of what is known about the property. */
  readonly slot?: Partial<Slot>;
}

/** By `fieldId`. */
export type Choices = ReadonlyMap<string, Choice>;

/** A property of the objects of one class in a sample. */
export interface SampleField {
  readonly info: ClassInfo;
  readonly name: string;
  readonly slot: Slot;
  /** One for each object, in the sample notation; undefined where it is left out. */
  readonly values: (PhpValue | undefined)[];
}

export function fieldId(className: string, property: string): string {
  return `${className}::${property}`;
}
