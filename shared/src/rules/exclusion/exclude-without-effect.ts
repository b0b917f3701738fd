import { type Declaration, declarationOf } from '../../metadata/declaration';
import { asBoolean } from '../../metadata/declared-values';
import { isNull } from '../../text/value-node';
import { handlerTypes } from '../../types/lookup';
import { leakOf } from '../advice/leaks';
import type { Fix } from '../diagnostic';
import { additionOf, removalOf } from '../fixes/options';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { declarationsOf, nameOf, placeOfOption } from '../subjects/declarations';
import { type MappedClass, mappedClasses } from '../subjects/mapped-classes';
import { type MappedMember, mappedMembers } from '../subjects/mapped-members';
import { propertyBehindGetter } from './getters';

export const excludeWithoutEffect: Rule = {
  code: 'exclude-without-effect',
  severity: 'warning',
  what: 'An exclusion that does not take effect, and so leaks a field.',
  why: 'Under the policy `ALL`, attributes and annotations look only at `Expose`. Under `NONE`, `expose: false` means nothing. An `Exclude` on a getter does not reach its property, one in a subclass does not reach what the parent maps, and of two conditions only the last counts.',
  example: {
    language: 'php',
    wrong: "#[ExclusionPolicy('all')]\nclass Locker { #[Expose, Exclude] public $combination; }",
    right: "#[ExclusionPolicy('all')]\nclass Locker { public $combination; }",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'exclude', 'expose', 'excludeIf', 'exposeIf'),
    function* (_, file) {
      for (const owner of mappedClasses(file)) {
        // A handler decides for itself what it writes.
        if (!handlerTypes(file.project).has(owner.mapping.className)) yield* excludedSubclass(owner);
      }
      for (const holder of mappedMembers(file)) {
        const finding = ignoredExclude(holder) ?? ignoredExposeFalse(holder) ?? overwrittenCondition(holder);
        if (finding) yield { ...finding, fixes: () => repairs(file, holder) };
      }
    },
  ),
};

function repairs({ project }: CheckedFile, { owner: { mapping }, member, property }: MappedMember): Fix[] {
  const expose = declarationOf(member, 'expose');
  if (!expose || !property || member.kind !== 'property') return [];
  if (declarationOf(member, 'exclude'))
    return mapping.source === 'php' ? removalOf(project, expose, member.declarations) : [];
  return asBoolean(expose.value)
    ? []
    : additionOf(project, 'Exclude the property', { mapping, member }, 'exclude', true);
}

function leak(declaration: Declaration, cause: string, fields: readonly string[], advice: string): Finding {
  return { location: placeOfOption(declaration), message: `${cause}${leakOf(fields)} ${advice}` };
}

function* excludedSubclass({ mapping, metadata }: MappedClass): Iterable<Finding> {
  const exclude = declarationOf(mapping, 'exclude');
  if (!exclude || !asBoolean(exclude.value)) return;
  const inherited =
    metadata?.properties.filter(({ source }) => source.kind !== 'static').map(({ name }) => name) ?? [];
  if (inherited.length === 0) return;
  yield leak(
    exclude,
    'Excluding a class does not reach the properties of its parents.',
    inherited,
    'Exclude them there.',
  );
}

function ignoredExclude(holder: MappedMember): Finding | undefined {
  const { owner, member, property } = holder;
  const exclude = declarationOf(member, 'exclude');
  if (!exclude || !asBoolean(exclude.value)) return undefined;
  if (member.kind === 'method') {
    const behind = propertyBehindGetter(holder);
    return (
      behind && leak(exclude, 'JMS ignores Exclude on a getter.', [behind.name], 'Move it to the property.')
    );
  }
  if (property) {
    const advice = member.kind === 'property' ? 'Remove Expose.' : 'Remove VirtualProperty.';
    return leak(
      exclude,
      'Under the policy ALL, JMS ignores Exclude on what is exposed.',
      [property.name],
      advice,
    );
  }
  const isRedeclared =
    member.kind === 'property' && owner.class?.ownProperties.some(({ name }) => name === member.name);
  const inherited = owner.metadata?.properties.find(
    ({ name, className }) => name === member.name && className !== owner.mapping.className,
  );
  if (!isRedeclared || !inherited) return undefined;
  return leak(
    exclude,
    `${inherited.className} maps this property too, and a subclass cannot take it away.`,
    [member.name],
    'Exclude it there.',
  );
}

function ignoredExposeFalse({ member, property }: MappedMember): Finding | undefined {
  const expose = declarationOf(member, 'expose');
  if (
    !expose ||
    !property ||
    isNull(expose.value) ||
    expose.value.kind === 'unknown' ||
    asBoolean(expose.value)
  )
    return undefined;
  if (declarationOf(member, 'exposeIf')) return undefined;
  return leak(
    expose,
    'Not exposing a property hides it only under the policy ALL.',
    [property.name],
    'Use "exclude" instead.',
  );
}

function overwrittenCondition({ member, property }: MappedMember): Finding | undefined {
  const conditions = member.declarations.filter(
    ({ option, value }) => (option === 'excludeIf' || option === 'exposeIf') && !isNull(value),
  );
  const kept = conditions.at(-1);
  // The same option as an attribute and as an annotation is one condition, written twice.
  const lost = conditions.findLast(({ option }) => option !== kept?.option);
  if (!lost || !kept || !property) return undefined;
  const cause = `JMS keeps one condition for a property, and that of "${nameOf(kept)}" replaces this one.`;
  return leak(lost, cause, [property.name], 'Join the two in one expression.');
}
