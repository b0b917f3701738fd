import { derived } from '../../incremental/derived';
import type { Member } from '../class-info';
import type { ConstantSummary, Declared, MethodSummary } from '../summary';
import { supertypesOf, type LinkedClass } from './hierarchy';
import { compose, type Composition, type Declaration } from './traits';

const compositionOf = derived((info: LinkedClass) => compose(info.summary, info.classes));

/** A class without traits has just what it declares, which no other file can change. */
function ownMembers<Summary extends Declared>(
  declared: (info: LinkedClass) => readonly Summary[],
  composed: (composition: Composition, info: LinkedClass) => readonly Declaration<Summary>[],
): (info: LinkedClass) => readonly Member<Summary>[] {
  const withTraits = derived((owner: LinkedClass) =>
    composed(compositionOf(owner), owner).map(({ name, summary, source }) => ({ name, summary, owner, source })),
  );
  const withoutTraits = new WeakMap<LinkedClass, readonly Member<Summary>[]>();
  return (owner) => {
    if (owner.summary.traits.length > 0) return withTraits(owner);
    let members = withoutTraits.get(owner);
    if (!members) {
      members = declared(owner).map((summary) => ({ name: summary.name, summary, owner, source: owner.summary }));
      withoutTraits.set(owner, members);
    }
    return members;
  };
}

/** A trait's abstract method only demands one, which an ancestor may provide. */
function isDemandMet({ name, summary, source }: Declaration<MethodSummary>, owner: LinkedClass): boolean {
  return source !== owner.summary && !summary.body && owner.parent?.findMethod(name).status === 'found';
}

export const propertiesOf = ownMembers(
  ({ summary }) => summary.properties,
  ({ properties }) => properties,
);

export const methodsOf = ownMembers(
  ({ summary }) => summary.methods,
  ({ methods }, owner) => methods.filter((method) => !isDemandMet(method, owner)),
);

export const ownConstantsOf = ownMembers(
  ({ summary }) => summary.constants,
  ({ constants }) => constants,
);

export function unreadableTraitsOf(info: LinkedClass): readonly string[] {
  return info.summary.traits.length > 0 ? compositionOf(info).unreadableTraits : [];
}

export const constantsOf = derived((info: LinkedClass): readonly Member<ConstantSummary>[] => {
  const constants = new Map<string, Member<ConstantSummary>>();
  for (const type of supertypesOf(info).readable) {
    for (const constant of ownConstantsOf(type)) {
      const isInherited = type === info || constant.summary.visibility !== 'private';
      if (isInherited && !constants.has(constant.name)) constants.set(constant.name, constant);
    }
  }
  return [...constants.values()];
});
