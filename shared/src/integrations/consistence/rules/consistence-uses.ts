import { type EnumUse, enumUses } from '../../../rules/enums/enum-uses';
import type { CheckedFile } from '../../../rules/rule';

/** The uses of `enum` that go to Consistence's handler. */
export function consistenceUses(file: CheckedFile): EnumUse[] {
  return enumUses(file).filter(({ handler }) => handler === 'consistence');
}
