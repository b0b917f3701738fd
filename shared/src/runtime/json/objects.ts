import { NotEvaluated } from '../errors';
import type { Host } from '../native';
import { PhpArray, type PhpObject, type PhpValue } from '../value';
import { VisibleState } from '../visible-state';

type JsonForm = { readonly members: PhpArray } | { readonly value: PhpValue };

/** What `json_encode` writes for an object. An enum without values has no such form. */
export function objectAsJson(object: PhpObject, host: Host | undefined): JsonForm | undefined {
  if (object.className === 'stdClass') return { members: PhpArray.from(object.properties) };
  if (host?.isInstance(object, 'JsonSerializable')) {
    const value = host.callMethod(object, 'jsonSerialize', []);
    if (value !== object) return { value };
  }
  // A collection keeps its items in a private property.
  if (
    object.native instanceof VisibleState &&
    !host?.isInstance(object, 'Doctrine\\Common\\Collections\\Collection')
  )
    return { members: object.native.visibleProperties() };
  if (!host) throw new NotEvaluated(`encoding ${object.className} as JSON needs its class`);
  if (!host.isInstance(object, 'UnitEnum')) return { members: host.publicProperties(object) };
  const value = object.properties.get('value');
  return value === undefined ? undefined : { value };
}
