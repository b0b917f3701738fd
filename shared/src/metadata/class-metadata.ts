import { found, type ClassInfo, lineageOf } from '../php/class-info';
import type { Project } from '../project/project';
import { metadataSettings } from '../setup/index';
import { derivedByClass } from './derived-by-class';
import { invalidMetadata } from './exceptions';
import type { ClassMetadata, MetadataFault, PropertyMetadata } from './model';
import { addDiscriminatorField } from './resolution/discriminator';
import { ownMetadata, type MergeableMetadata } from './resolution/own-metadata';
import { ordered } from './resolution/property-order';

function overwrittenDiscriminator(
  { discriminator: inherited }: ClassMetadata,
  child: ClassMetadata,
): MetadataFault[] {
  if (!inherited || !child.discriminator || child.discriminator.field === inherited.field) return [];
  const className = child.class.name;
  const { baseClass } = inherited;
  const message =
    `The discriminator of class "${className}" would overwrite the discriminator of the parent class "${baseClass}". ` +
    `Please define all possible sub-classes in the discriminator of ${baseClass}.`;
  return [
    {
      kind: 'discriminator-overwritten',
      className,
      location: child.discriminator.location,
      ...invalidMetadata(message),
    },
  ];
}

/** A child's property takes the place of its parent's; the root name and the inline shape are not inherited. */
function merge(parent: MergeableMetadata, child: MergeableMetadata): MergeableMetadata {
  const properties = new Map<string, PropertyMetadata>();
  for (const property of parent.properties.concat(child.properties)) properties.set(property.name, property);
  const faults = [...parent.faults, ...child.faults, ...overwrittenDiscriminator(parent, child)];
  const discriminator = child.discriminator ?? parent.discriminator;
  const refusal = discriminator && addDiscriminatorField(child.class, discriminator, properties);
  if (refusal && !faults.some(({ message }) => message === refusal.message)) faults.push(refusal);
  const order = child.order ?? parent.order;
  return {
    ...child,
    mappings: both(parent.mappings, child.mappings),
    properties: ordered([...properties.values()], order),
    omitted: both(parent.omitted, child.omitted).filter(({ name }) => !properties.has(name)),
    excludeIf: child.excludeIf ?? parent.excludeIf,
    usingExpression: parent.usingExpression,
    order,
    discriminator,
    xmlNamespaces:
      parent.xmlNamespaces.size === 0
        ? child.xmlNamespaces
        : new Map([...parent.xmlNamespaces, ...child.xmlNamespaces]),
    preSerialize: both(parent.preSerialize, child.preSerialize),
    postSerialize: both(parent.postSerialize, child.postSerialize),
    postDeserialize: both(parent.postDeserialize, child.postDeserialize),
    faults,
    unknowns: both(parent.unknowns, child.unknowns),
  };
}

function both<Item>(inherited: readonly Item[], own: readonly Item[]): readonly Item[] {
  return inherited.length === 0 ? own : inherited.concat(own);
}

function addInterfaces(project: Project, info: ClassInfo, hierarchy: Set<ClassInfo>): void {
  for (const { resolved } of info.summary.interfaces) {
    const implemented = found(project.classes.find(resolved));
    if (!implemented || implemented.builtIn || hierarchy.has(implemented)) continue;
    hierarchy.add(implemented);
    addInterfaces(project, implemented, hierarchy);
  }
}

/** The classes whose mappings are merged, the root first. */
function hierarchyOf(project: Project, info: ClassInfo): ClassInfo[] {
  const classes = lineageOf(info);
  if (!metadataSettings(project).includeInterfaces) return classes;
  const hierarchy = new Set<ClassInfo>();
  for (const each of classes) {
    addInterfaces(project, each, hierarchy);
    hierarchy.add(each);
  }
  return [...hierarchy];
}

/** A class's metadata as JMS derives it: driver precedence, inheritance, inferred types and naming. */
export const classMetadata = derivedByClass((project, info): ClassMetadata =>
  hierarchyOf(project, info)
    .map((each) => ownMetadata(project, each))
    .reduce(merge),
);
