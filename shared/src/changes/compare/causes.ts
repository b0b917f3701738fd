/** The class and the line that a key's difference is put down to. */
import { classMetadata } from '../../metadata/class-metadata';
import { type ClassInfo, found, lineageOf } from '../../php/class-info';
import type { Field } from '../../shape/model';
import { locate, type Location } from '../../text/span';
import type { Sides } from '../model';
import { placeNow } from '../places';
import { isChanged } from '../scope/changed-files';
import { getterOf } from './contents';
import type { Key } from './keys';
import { optionPlaceOf } from './option-places';
import type { KeyDifference, Wires } from './wires';

export interface Cause {
  readonly className: string;
  readonly location: Location;
}

export function classPlace({ summary }: ClassInfo): Location {
  return locate(summary.file.path, summary.nameSpan);
}

function memberPlace(wires: Wires, { property }: Field): Location | undefined {
  const member =
    getterOf(wires.after, property) ??
    (property?.source.kind === 'property' ? property.source.property : undefined);
  return member && locate(member.source.file.path, member.summary.nameSpan);
}

/** The field that inlines a key, where the other side inlines nothing under that name. */
function newlyInlining({ inlinedBy }: Key, others: readonly Key[]): Field | undefined {
  return inlinedBy.find(({ name }, depth) => !others.some((other) => other.inlinedBy[depth]?.name === name));
}

/** A listener's key counts for the class that gets it. */
function ownerOf({ after }: Wires, info: ClassInfo, { origin, className }: Field): string {
  if (origin === 'discriminator')
    return classMetadata(after.project, info).discriminator?.baseClass ?? className;
  return origin === 'code' ? info.name : className;
}

function causeOfLoss(wires: Wires, info: ClassInfo, field: Field): Cause {
  const { comparison, after, nameNow } = wires;
  const declaring = found(after.project.classes.find(nameNow(field.className)));
  const isInherited = declaring !== undefined && lineageOf(info).includes(declaring);
  const { properties, omitted } = classMetadata(after.project, isInherited || !declaring ? info : declaring);
  const left = omitted.find(({ name }) => name === field.name);
  if (left)
    return {
      className: left.className,
      location: left.reason === 'excluded' ? left.decidedAt : left.location,
    };
  const kept = properties.find(({ name }) => name === field.name);
  const old = isChanged(comparison, field.location.path) ? placeNow(comparison, field.location) : undefined;
  if (kept && isInherited)
    return {
      className: kept.className,
      location: optionPlaceOf({ property: kept }, 'readOnly', 'inline') ?? kept.location,
    };
  // A class that no longer extends another has lost the key itself.
  const owner = declaring && (isInherited || old) ? declaring : info;
  return { className: owner.name, location: old ?? classPlace(owner) };
}

export function causeOf(
  wires: Wires,
  infos: Sides<ClassInfo>,
  all: Sides<readonly Key[]>,
  { keys, location }: KeyDifference,
): Cause {
  const [was, is] = [keys.before.at(-1), keys.after.at(-1)];
  const own = { className: infos.after.name, location: classPlace(infos.after) };
  if (!is) return was ? causeOfLoss(wires, infos.after, newlyInlining(was, all.after) ?? was.field) : own;
  const field = (!was && newlyInlining(is, all.before)) || is.field;
  const places = [location, field.location, memberPlace(wires, field)].flatMap((place) => place ?? []);
  const changed = places.find(({ path }) => isChanged(wires.comparison, path));
  // It came with a parent or a trait that the class did not have.
  const isBrought =
    !was &&
    !changed &&
    field.origin === 'property' &&
    is.inlinedBy.length === 0 &&
    !found(infos.before.findProperty(field.name));
  if (isBrought) return own;
  return {
    className: ownerOf(wires, infos.after, field),
    location: changed ?? location ?? field.location,
  };
}
