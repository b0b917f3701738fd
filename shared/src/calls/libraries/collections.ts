import { classNamed } from '../../project/classes/class-named';
import type { Call, Frame } from '../frame';
import { isLibraryClass } from '../roles';
import { BUILDER, rowOf } from './doctrine';
import { itemOf } from '../values/arrays';
import { extendedItem } from '../values/class-tags';
import { anyOf, mapValue } from '../values/either';
import { instance, listOf, NULL, type ObjectValue, PLAIN, UNKNOWN, type Value } from '../values/value';

/** The items of a page of a query, a list or another paginator. */
export function pagedItem(frame: Frame, source: Value): Value {
  return mapValue(source, (single) =>
    single.kind === 'object' && single.className === BUILDER ? rowOf(frame, single) : itemOf(single),
  );
}

/** The methods of Doctrine's collections and of the paginators. */
export function collectionCall(frame: Frame, collection: ObjectValue, call: Call): Value {
  const info = collection.of ? undefined : classNamed(frame.reading.project, collection.className);
  const item =
    collection.of ?? (info && extendedItem(frame.reading.project, info, isLibraryClass)) ?? UNKNOWN;
  const [mapper] = call.arguments;
  if (/^(toarray|getvalues|slice|getitems|getcurrentpageresults|getiterator|getarraycopy)$/.test(call.name))
    return listOf(item);
  if (/^(first|last|get|current|findfirst)$/.test(call.name)) return anyOf([item, NULL]);
  if (call.name === 'map')
    return instance(
      collection.className,
      mapper?.value.kind === 'closure' ? mapper.value.call(frame, [item]) : UNKNOWN,
    );
  if (/^(filter|matching|set[a-z]+)$/.test(call.name)) return collection;
  return /^(count|is|has|contains|get(nb|total|current|max|page|item|next|previous))/.test(call.name)
    ? PLAIN
    : UNKNOWN;
}
