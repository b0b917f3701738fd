import { declarationOf, type ClassMapping } from '../../metadata/declaration';
import { asBoolean, asText } from '../../metadata/declared-values';
import type { OptionId } from '../../metadata/catalogue/option';
import type { Discriminator } from '../../metadata/model';
import type { MergeableMetadata } from '../../metadata/resolution/own-metadata';
import type { PlainValue, Settings } from '../../metadata/writers/plain-mapping';

/** Drops what is undefined and what is an empty list or map. */
export function settingsOf(entries: readonly (readonly [OptionId, PlainValue | undefined])[]): Settings {
  const settings: Settings = new Map();
  for (const [id, value] of entries) {
    if (value !== undefined && !(typeof value === 'object' && [...value].length === 0))
      settings.set(id, value);
  }
  return settings;
}

function discriminatorEntries(
  discriminator: Discriminator | undefined,
  toPhp: boolean,
): [OptionId, PlainValue | undefined][] {
  if (!discriminator) return [];
  const { field, map, groups, xmlAttribute, xmlCdata, xmlNamespace } = discriminator;
  // The annotation turns CDATA off unless it is told otherwise.
  const mustStateCdata = !xmlCdata || (toPhp && (xmlAttribute || xmlNamespace !== undefined));
  return [
    ['discriminatorField', field],
    ['discriminatorMap', map],
    ['discriminatorGroups', groups],
    ['xmlDiscriminatorAttribute', xmlAttribute || undefined],
    ['xmlDiscriminatorCdata', mustStateCdata ? xmlCdata : undefined],
    ['xmlDiscriminatorNamespace', xmlNamespace],
  ];
}

/** The class's options, stated so that they mean the same in the target spelling. */
export function classSettings(mapping: ClassMapping, own: MergeableMetadata, toPhp: boolean): Settings {
  const text = (id: OptionId): string | undefined => asText(declarationOf(mapping, id)?.value) || undefined;
  const flag = (id: OptionId): true | undefined => asBoolean(declarationOf(mapping, id)?.value) || undefined;
  const isDeclared = declarationOf(mapping, 'discriminatorMap') !== undefined;
  return settingsOf([
    ['exclusionPolicy', text('exclusionPolicy')?.toUpperCase()],
    ['exclude', flag('exclude')],
    ['excludeIf', own.excludeIf?.source],
    ['accessType', text('accessType')],
    ['readOnly', flag('readOnly')],
    ['accessorOrder', own.order?.kind],
    ['customOrder', own.order?.custom],
    ['discriminatorDisabled', own.discriminatorDisabled || undefined],
    ...discriminatorEntries(isDeclared ? own.discriminator : undefined, toPhp),
    ['xmlRootName', own.xmlRoot.name],
    ['xmlRootNamespace', own.xmlRoot.namespace],
    ['xmlRootPrefix', own.xmlRoot.prefix],
    ['xmlNamespaces', own.xmlNamespaces],
    ['preSerialize', own.preSerialize.map(({ method }) => method)],
    ['postSerialize', own.postSerialize.map(({ method }) => method)],
    ['postDeserialize', own.postDeserialize.map(({ method }) => method)],
  ]);
}
