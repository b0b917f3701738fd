import { type Declaration, declarationOf } from '../../metadata/declaration';
import { asBoolean, asText, asTexts, unknownPart } from '../../metadata/declared-values';
import type { PropertyMetadata } from '../../metadata/model';
import type { ValueNode } from '../../text/value-node';

/** Whether a serialized property is what some ignored options ask for, so that nothing is lost with them. */
export function holdsAlready(declarations: readonly Declaration[], property: PropertyMetadata): boolean {
  return declarations.every(({ option, value }) => {
    if (option === 'expose') return asBoolean(value);
    if (option === 'serializedName')
      return !property.keyIsAssumed && asText(value) === property.serializedName;
    const effective = declarationOf(property.mapping, option)?.value;
    return effective !== undefined && isSameValue(value, effective);
  });
}

function isSameValue(a: ValueNode, b: ValueNode): boolean {
  if (unknownPart(a) ?? unknownPart(b)) return false;
  return asText(a) === asText(b) && asTexts(a).sort().join() === asTexts(b).sort().join();
}
