/** Which classes a value may have whose type names one of them. */
import { classMetadata } from '../metadata/class-metadata';
import type { ClassMetadata, Discriminator } from '../metadata/model';
import { DEFAULT_PROPERTY_XML } from '../metadata/resolution/xml-options';
import { type ClassInfo, found } from '../php/class-info';
import { normalizeKey } from '../runtime/value';
import { isTestCode } from '../setup/test-code';
import { locate } from '../text/span';
import { tagPlace } from './fields';
import type { Shape } from './model';
import { addedField, NULL, optionsOf, throws, union, unknown } from './shapes';
import { isConcrete, subtypesOf } from '../project/classes/subtypes';
import { exactShape } from './type-shape';
import type { Wire } from './wire';

/** An object is written as what it is, so every class below counts, except the doubles that tests declare. */
function writtenVariants(wire: Wire, info: ClassInfo): Shape {
  const { project } = wire;
  const { name, summary, builtIn } = info;
  const isTest = (each: ClassInfo): boolean => isTestCode(project, each.summary.file.path);
  const listed = [...(classMetadata(project, info).discriminator?.map.values() ?? [])]
    .flatMap((className) => found(project.classes.find(className)) ?? [])
    .filter((each) => each.isA(name) === 'yes');
  const below = summary.final
    ? []
    : subtypesOf(project, name).filter((each) => isTest(info) || !isTest(each));
  const sorted = below.sort((a, b) => (a.name < b.name ? -1 : 1));
  const classes = [...new Set([info, ...listed, ...sorted])].filter(isConcrete);
  const { vendorDirectory } = project.composer;
  const isLibrary =
    builtIn || (vendorDirectory !== undefined && summary.file.path.startsWith(`${vendorDirectory}/`));
  const isOpen = !isConcrete(info) && listed.length === 0 && (isLibrary || classes.length === 0);
  const others = unknown(
    `not all classes of the type ${name} are known`,
    [],
    locate(summary.file.path, summary.nameSpan),
  );
  return union([...classes.map((each) => exactShape(wire, each.name)), ...(isOpen ? [others, NULL] : [])]);
}

function taggedVariants({ project }: Wire, metadata: ClassMetadata, discriminator: Discriminator): Shape {
  const { field: key, map, baseClass, location, xmlAttribute, xmlCdata, xmlNamespace } = discriminator;
  const xml = { ...DEFAULT_PROPERTY_XML, attribute: xmlAttribute, cdata: xmlCdata, namespace: xmlNamespace };
  return union(
    Array.from(new Set(map.values()), (className): Shape => {
      const lookup = project.classes.find(className);
      if (lookup.status === 'unknown') return unknown(`${className} cannot be read`, [], location);
      if (lookup.status === 'missing' || !isConcrete(lookup.value)) return union([]);
      const values = [...map]
        .filter(([, listed]) => listed === className)
        .map(([value]) => ({ value: normalizeKey(value), location: tagPlace(metadata, value) }));
      const value: Shape = { kind: 'values', values };
      const tag = addedField({ key, className: baseClass, origin: 'discriminator', location, value, xml });
      return { kind: 'object', className: lookup.value.name, tag };
    }),
  );
}

/** A payload gets the class itself, unless that is the base of a discriminator map. */
function readVariants(wire: Wire, info: ClassInfo): Shape {
  const metadata = classMetadata(wire.project, info);
  const { discriminator } = metadata;
  return union(
    optionsOf(exactShape(wire, info.name)).map((shape) => {
      if (shape.kind !== 'object' || shape.className !== info.name) return shape;
      if (discriminator?.baseClass === info.name) return taggedVariants(wire, metadata, discriminator);
      if (isConcrete(info) && info.summary.kind !== 'enum') return shape;
      const exception = 'Doctrine\\Instantiator\\Exception\\InvalidArgumentException';
      return throws(exception, `${info.name} cannot be instantiated.`);
    }),
  );
}

/** What a `class` shape stands for: `object` shapes, and those of the handlers that some of the classes have. */
export function variantsOf(wire: Wire, className: string): Shape {
  const info = found(wire.project.classes.find(className));
  if (!info) return unknown(`${className} cannot be read`);
  return wire.direction === 'serialize' ? writtenVariants(wire, info) : readVariants(wire, info);
}
