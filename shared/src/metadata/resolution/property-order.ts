import { asText, asTexts } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import type { PropertyMetadata } from '../model';
import { optionById } from '../catalogue/index';
import { valueLocation, type ClassContext } from './class-context';

export interface PropertyOrder {
  readonly kind: string;
  readonly custom: readonly string[];
}

export function ownOrder(context: ClassContext): PropertyOrder | undefined {
  const declared = context.option('accessorOrder');
  const custom = context.option('customOrder');
  // Only YAML takes a custom order as reason enough.
  const kind =
    asText(declared?.value) ?? (custom && context.mapping.source === 'yaml' ? 'custom' : undefined);
  if (kind === undefined) return undefined;
  if (declared && !optionById('accessorOrder').choices?.includes(kind)) {
    context.fault(
      'accessor-order',
      valueLocation(declared),
      invalidMetadata(`The accessor order "${kind}" is invalid.`),
    );
  }
  return { kind, custom: asTexts(custom?.value) };
}

export function ordered(
  properties: readonly PropertyMetadata[],
  order: PropertyOrder | undefined,
): readonly PropertyMetadata[] {
  if (order?.kind === 'alphabetical') {
    return properties.toSorted((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)));
  }
  if (order?.kind !== 'custom') return properties;
  const places = new Map(order.custom.map((name, place) => [name, place]));
  const placeOf = ({ name }: PropertyMetadata): number => places.get(name) ?? order.custom.length;
  return properties.toSorted((a, b) => placeOf(a) - placeOf(b));
}
