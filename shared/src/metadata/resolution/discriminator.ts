import type { ClassInfo } from '../../php/class-info';
import { locate } from '../../text/span';
import { asBoolean, asText, asTextMap, asTexts } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import type { Discriminator, MetadataFault, PropertyMetadata } from '../model';
import { normalizeKey } from '../../runtime/value';
import type { ClassContext } from './class-context';
import { newDraft } from './own-properties';
import { DEFAULT_PROPERTY_XML } from './xml-options';

export function isDiscriminatorDisabled(context: ClassContext): boolean {
  return asBoolean(context.option('discriminatorDisabled')?.value);
}

function whatIsMissing(context: ClassContext, field: string | undefined, size: number): string | undefined {
  if (context.mapping.source === 'yaml') {
    if (field === undefined) return 'The "field_name" attribute must be set for discriminators.';
    const map = context.option('discriminatorMap')?.value.kind;
    if (map !== 'array' && map !== 'unknown')
      return 'The "map" attribute must be set, and be an array for discriminators.';
  }
  if (!field) return 'The $fieldName cannot be empty.';
  return size === 0 ? 'The discriminator map cannot be empty.' : undefined;
}

/** The discriminator that the class declares itself. */
export function ownDiscriminator(context: ClassContext): Discriminator | undefined {
  const fieldOption = context.option('discriminatorField');
  const mapOption = context.option('discriminatorMap');
  const declared = context.option('discriminator') ?? fieldOption ?? mapOption;
  // A map that could not be computed is among the class's unknowns.
  if (!declared || isDiscriminatorDisabled(context) || context.unknowns.length > 0) return undefined;
  const field = asText(fieldOption?.value) ?? (context.inPhp ? 'type' : undefined);
  const map = asTextMap(mapOption?.value);
  const missing = whatIsMissing(context, field, map.size);
  if (missing) context.fault('discriminator-incomplete', declared.name, invalidMetadata(missing));
  if (missing || field === undefined) return undefined;
  const cdata = context.option('xmlDiscriminatorCdata');
  return {
    baseClass: context.info.name,
    field,
    map,
    groups: asTexts(context.option('discriminatorGroups')?.value),
    xmlAttribute: asBoolean(context.option('xmlDiscriminatorAttribute')?.value),
    // The annotation's own default is the opposite of JMS's.
    xmlCdata: cdata ? asBoolean(cdata.value) : !(context.inPhp && context.option('xmlDiscriminator')),
    xmlNamespace: asText(context.option('xmlDiscriminatorNamespace')?.value) || undefined,
    location: declared.whole,
  };
}

/** JMS makes a base class's own field as soon as it reads the discriminator, often before the XML options. */
export function asFirstRead(context: ClassContext, discriminator: Discriminator): Discriminator {
  const order = context.mapping.declarations.map(({ option }) => option);
  const xmlComesFirst = context.inPhp && order.indexOf('xmlDiscriminator') < order.indexOf('discriminator');
  return xmlComesFirst
    ? discriminator
    : { ...discriminator, xmlAttribute: false, xmlCdata: true, xmlNamespace: undefined };
}

/** Gives a concrete class the field that names it, or says why JMS refuses to. */
export function addDiscriminatorField(
  info: ClassInfo,
  discriminator: Discriminator,
  properties: Map<string, PropertyMetadata>,
): MetadataFault | undefined {
  const { summary, name: className } = info;
  if (summary.abstract || summary.kind === 'interface') return undefined;
  const {
    field,
    baseClass,
    groups,
    xmlAttribute: attribute,
    xmlCdata: cdata,
    xmlNamespace: namespace,
  } = discriminator;
  const value = [...discriminator.map].find(([, listed]) => listed === className)?.[0];
  if (value === undefined) {
    const message = `The sub-class "${className}" is not listed in the discriminator of the base class "${baseClass}".`;
    const location = locate(summary.file.path, summary.nameSpan);
    return { kind: 'discriminator-unlisted', className, location, ...invalidMetadata(message) };
  }
  const taken = properties.get(field);
  if (taken && taken.source.kind !== 'static') {
    const message = `The discriminator field name "${field}" of the base-class "${baseClass}" conflicts with a regular property of the sub-class "${className}".`;
    return {
      kind: 'discriminator-field-conflict',
      className,
      location: taken.location,
      ...invalidMetadata(message),
    };
  }
  properties.set(field, {
    ...newDraft(className, field, { kind: 'static', value: normalizeKey(value) }, discriminator.location),
    serializedName: field,
    groups,
    xml: { ...DEFAULT_PROPERTY_XML, attribute, cdata, namespace },
  });
  return undefined;
}
