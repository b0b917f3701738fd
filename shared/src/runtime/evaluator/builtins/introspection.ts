import { type ClassInfo, found, type Member } from '../../../php/class-info';
import type { Visibility } from '../../../php/summary';
import { NotEvaluated } from '../../errors';
import type { Parameter } from '../../library/parameters';
import { PhpObject } from '../../value';
import type { Machine } from '../frame';
import type { RuntimeClass } from '../model/runtime-class';
import { enumMethod } from './enums';

export const objectOrClass: Parameter<PhpObject | string> = {
  type: 'object|string',
  accept: (value) => (value instanceof PhpObject || typeof value === 'string' ? value : undefined),
};

/** Undefined for a class that is certain not to exist. */
export function existingClass(subject: PhpObject | string, { classes }: Machine): RuntimeClass | undefined {
  if (subject instanceof PhpObject) return classes.of(subject);
  return classes.isMissing(subject) ? undefined : classes.require(subject);
}

/** An ancestor's private method counts only when an object is asked. */
export function hasMethod(owner: RuntimeClass, name: string, ofObject: boolean): boolean {
  const method = owner.findMethod(name) ?? enumMethod(owner, name);
  if (!method) owner.requireComplete(`${name}()`);
  if (method?.kind !== 'php') return method !== undefined;
  return ofObject || method.owner === owner || method.member.summary.visibility !== 'private';
}

export function hasProperty(owner: RuntimeClass, name: string, object?: PhpObject): boolean {
  const member = owner.info && found(owner.info.findProperty(name));
  if (member) return member.owner.name === owner.name || member.summary.visibility !== 'private';
  if (owner.slots.has(name) || object?.properties.has(name)) return true;
  owner.requireComplete(`$${name}`);
  return false;
}

/** The declarations of a class and its ancestors, for a question about all of their members. */
export function declarationsOf(subject: RuntimeClass): ClassInfo[] {
  return subject.lineage.map(({ name, info }) => {
    if (info && !info.builtIn && info.unreadable.length === 0) return info;
    throw new NotEvaluated(`Not every member of ${name} is known.`);
  });
}

/** In reflection's order: a class's own members, those that it inherits, then those of its traits. */
export function allMembers<Summary extends { visibility: Visibility }>(
  [own, ...ancestors]: readonly ClassInfo[],
  membersOf: (info: ClassInfo) => readonly Member<Summary>[],
): Member<Summary>[] {
  if (!own) return [];
  const declared = membersOf(own);
  const inherited = allMembers(ancestors, membersOf).filter(
    ({ summary }) => summary.visibility !== 'private',
  );
  const ordered = [...declared.filter(({ source }) => source === own.summary), ...inherited, ...declared];
  const byName = new Map([...inherited, ...declared].map((member) => [member.name, member]));
  return [...new Set(ordered.map(({ name }) => name))].flatMap((name) => byName.get(name) ?? []);
}
