import { classMetadata } from '../metadata/class-metadata';
import { derivedByClass } from '../metadata/derived-by-class';
import type { ClassMetadata } from '../metadata/model';
import type { ClassInfo } from '../php/class-info';
import type { Project } from '../project/project';
import { outputSettings } from '../setup';
import { locate } from '../text/span';
import { readListener } from './code/hook-code';
import { exactly } from './code/values';
import { descriptionOf } from './description';
import { conditionRefusal } from './evaluator';
import { fieldOf } from './fields';
import { listenersOf } from './hooks';
import type { ClassShape, UnknownShape } from './model';
import { unknown } from './shapes';
import { originOf } from './type-shape';
import { addedFields } from './value-shape';
import type { Additions, ShapePlugin, Wire } from './wire';

type Query = (project: Project, info: ClassInfo) => ClassShape;

function optionalIf(isUncertain: boolean, { fields, unknowns }: Additions): Additions {
  return { fields: isUncertain ? fields.map((field) => ({ ...field, optional: true })) : fields, unknowns };
}

/** What the project's listeners add, and after them those of the plug-ins. */
function additionsTo(wire: Wire, info: ClassInfo): Additions[] {
  const additions: Additions[] = [];
  let mayBeStopped = false;
  for (const listener of wire.direction === 'serialize' ? listenersOf(wire, 'post', info.name) : []) {
    const { reading, name, addedKeys, mayAddMore } = readListener(wire.project, listener, exactly(info.name));
    const origin = originOf(
      wire,
      listener.className ?? info.name,
      unknown(`${name} decides it`, reading.code),
    );
    const unknowns = mayAddMore ? [unknown(`${name} may add keys`, reading.code)] : [];
    additions.push(
      optionalIf(mayBeStopped || !listener.isCertain, { fields: addedFields(origin, addedKeys), unknowns }),
    );
    mayBeStopped ||= reading.mayStop === true;
  }
  const plugged = wire.plugins.flatMap((plugin) => plugin.additions?.(wire, info) ?? []);
  return [...additions, ...plugged.map((each) => optionalIf(mayBeStopped, each))];
}

function mappingUnknowns({ unknowns, properties }: ClassMetadata): UnknownShape[] {
  const unnamed = properties.flatMap(({ name, unknown: unread, keyIsAssumed, location }) => {
    if (unread)
      return { reason: `an option of $${name} cannot be read: ${unread.reason}`, location: unread.location };
    return keyIsAssumed ? { reason: 'the naming strategy is not known', location } : [];
  });
  return [...unknowns, ...unnamed].map(({ reason, location }) => unknown(reason, [], location));
}

function computeShape(wire: Wire, info: ClassInfo): ClassShape {
  const metadata = classMetadata(wire.project, info);
  const { properties, faults, excludeIf, isList, isMap, discriminator, xmlRoot, xmlNamespaces } = metadata;
  const settings = outputSettings(wire.project);
  const parts: Additions[] = [
    {
      fields: properties
        .filter(({ readOnly }) => wire.direction === 'serialize' || !readOnly)
        .map((property) => fieldOf(wire, metadata, property)),
      unknowns: mappingUnknowns(metadata),
    },
    ...additionsTo(wire, info),
  ];
  return {
    className: info.name,
    location: locate(info.summary.file.path, info.summary.nameSpan),
    description: descriptionOf(info.summary),
    fields: parts.flatMap(({ fields }) => fields),
    unknowns: parts.flatMap(({ unknowns }) => unknowns),
    fault: faults[0] ?? conditionRefusal(settings, metadata),
    excludeIf: settings.evaluatesExpressions === 'no' ? undefined : excludeIf,
    isList,
    isMap,
    discriminator,
    xmlRoot,
    xmlNamespaces,
  };
}

const queries = new WeakMap<readonly ShapePlugin[], Map<string, Query>>();

/** The fields of an object of exactly this class. Cached; it reads no other class's mapping. */
export function classShape({ project, direction, format, plugins }: Wire, info: ClassInfo): ClassShape {
  const byWire = queries.get(plugins) ?? new Map<string, Query>();
  const key = `${direction} ${format}`;
  const query =
    byWire.get(key) ??
    derivedByClass((owner, each) => computeShape({ project: owner, direction, format, plugins }, each));
  queries.set(plugins, byWire.set(key, query));
  return query(project, info);
}
