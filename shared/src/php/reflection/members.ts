import { derived } from '../../incremental/derived';
import { releasableCache } from '../../incremental/releasable';
import { NONE } from '../../text/lists';
import { found, type Member } from '../class-info';
import type { ConstantSummary, Declared, MethodSummary, PropertySummary } from '../summary';
import { supertypesOf, type LinkedClass } from './hierarchy';
import { compose, type Composition, type Declaration } from './traits';

const compositionOf = derived((info: LinkedClass) => compose(info.summary, info.classes));

/** A class without traits has just what it declares, which no other file can change. */
function ownMembers<Summary extends Declared>(
  declared: (info: LinkedClass) => readonly Summary[],
  composed: (composition: Composition, info: LinkedClass) => readonly Declaration<Summary>[],
): (info: LinkedClass) => readonly Member<Summary>[] {
  const withTraits = derived((owner: LinkedClass) =>
    composed(compositionOf(owner), owner).map(({ name, summary, source }) => ({
      name,
      summary,
      owner,
      source,
    })),
  );
  const withoutTraits = releasableCache<LinkedClass, readonly Member<Summary>[]>();
  return (owner) =>
    owner.summary.traits.length > 0
      ? withTraits(owner)
      : withoutTraits(owner, () =>
          declared(owner).map((summary) => ({ name: summary.name, summary, owner, source: owner.summary })),
        );
}

// Up to 8.2, PHP binds a class's traits after its parent. That order decides the two functions below.

/** A trait's property that the class inherits anyway stays the ancestor's. */
function isInheritedAnyway({ name, source }: Declaration<PropertySummary>, owner: LinkedClass): boolean {
  const inherited = source !== owner.summary && owner.parent && found(owner.parent.findProperty(name));
  return inherited ? inherited.summary.visibility !== 'private' : false;
}

/** A trait's method takes the place of the inherited one that it overrides; an abstract one gives way to it. */
function placeTraitMethods(
  methods: readonly Declaration<MethodSummary>[],
  owner: LinkedClass,
): Declaration<MethodSummary>[] {
  const supertypes = owner.parent ? supertypesOf(owner.parent).readable : [];
  const inherited = supertypes.flatMap((type) => type.ownMethods.map(({ name }) => name.toLowerCase()));
  return methods
    .map((method) => {
      const place = inherited.indexOf(method.name.toLowerCase());
      return { method, place: method.source === owner.summary ? -1 : place < 0 ? inherited.length : place };
    })
    .filter(({ method, place }) => method.summary.body || inherited[place] === undefined)
    .sort((a, b) => a.place - b.place)
    .map(({ method }) => method);
}

export const propertiesOf = ownMembers(
  ({ summary }) => summary.properties,
  ({ properties }, owner) => properties.filter((property) => !isInheritedAnyway(property, owner)),
);

export const methodsOf = ownMembers(
  ({ summary }) => summary.methods,
  ({ methods }, owner) => placeTraitMethods(methods, owner),
);

export const ownConstantsOf = ownMembers(
  ({ summary }) => summary.constants,
  ({ constants }) => constants,
);

export function unreadableTraitsOf(info: LinkedClass): readonly string[] {
  return info.summary.traits.length > 0 ? compositionOf(info).unreadableTraits : NONE;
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
