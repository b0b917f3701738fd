import type { OptionId } from '../../metadata/catalogue/option';
import { declarationOf } from '../../metadata/declaration';
import type { Field } from '../../shape/model';
import type { Location } from '../../text/span';

/** Where the first of these options is written that a field has. */
export function optionPlaceOf(
  { property }: Pick<Field, 'property'>,
  ...options: readonly OptionId[]
): Location | undefined {
  return options.map((option) => declarationOf(property?.mapping, option)).find(Boolean)?.whole;
}
