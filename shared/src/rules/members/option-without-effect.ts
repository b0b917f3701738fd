import type { OptionId } from '../../metadata/catalogue/option';
import { type Declaration, declarationOf } from '../../metadata/declaration';
import { asBoolean, asText } from '../../metadata/declared-values';
import { phpMapping } from '../../metadata/mappings';
import type { PropertyMetadata } from '../../metadata/model';
import { flatMapped, NONE } from '../../text/lists';
import { entriesOf } from '../../text/value-node';
import { builtInType } from '../../types/catalogue';
import { leakOf, listFields } from '../advice/leaks';
import type { Fix, Severity } from '../diagnostic';
import { givesValueOf, propertyBehindGetter } from '../exclusion/getters';
import { removalOf } from '../fixes/options';
import { type CheckedFile, type Finding, onlyIf, type Rule } from '../rule';
import { nameOf, placeOfOption } from '../subjects/declarations';
import { type MappedClass, mappedClasses, mayBeAnnotated } from '../subjects/mapped-classes';
import { labelOf, type MappedMember, mappedMembers } from '../subjects/mapped-members';
import { hidesByDefault } from '../subjects/policy';
import { isController } from '../subjects/services';
import { holdsAlready } from './holds-already';

export const optionWithoutEffect: Rule = {
  code: 'option-without-effect',
  severity: 'warning',
  what: 'An option in a place where JMS does not apply it.',
  why: 'JMS ignores options on a trait itself or on a method that is not a virtual property, a getter on a virtual property, and a custom order unless the order is `custom`. It drops a scalar that is inlined from JSON. Harmless cases, such as `SkipWhenEmpty` on a string, are only a hint, once in a file.',
  example: {
    language: 'php',
    wrong: "#[SerializedName('total')]\npublic function getTotal() {}",
    right: "#[VirtualProperty, SerializedName('total')]\npublic function getTotal() {}",
  },
  check: onlyIf(
    (file) => mayBeAnnotated(file) || mappedClasses(file).length > 0,
    function* (file) {
      yield* onTraits(file);
      for (const owner of mappedClasses(file))
        if (owner.mapping.declarations.length > 0)
          yield* [...ignoredOrder(owner), ...unreachedProperties(owner)];
      const onMembers = flatMapped(mappedMembers(file), (holder) =>
        holder.member.kind === 'method' ? [...onPlainMethod(holder)] : onProperty(file, holder),
      );
      // A harmless option tends to be a habit, which one hint is enough to point out.
      yield* onMembers.filter(
        (finding) =>
          finding.severity !== 'hint' ||
          finding === onMembers.find(({ message }) => message === finding.message),
      );
    },
  ),
};

/** A class takes over a trait's members, but not what stands above the trait itself. */
function* onTraits(file: CheckedFile): Iterable<Finding> {
  for (const info of mayBeAnnotated(file) ? file.project.classes.declaredIn(file.path) : []) {
    if (info.summary.kind !== 'trait') continue;
    const { declarations, members } = phpMapping(file.project, info);
    const policy = declarationOf({ declarations }, 'exclusionPolicy');
    const first = policy ?? declarations.find(({ whole }) => whole.end <= info.summary.nameSpan.start);
    if (!first) continue;
    const hidesAll = hidesByDefault({ declarations });
    const serialized = mappedMembers(file).flatMap(({ property }) => property?.name ?? []);
    const leaked = members
      .filter((member) => hidesAll && member.kind === 'property' && !declarationOf(member, 'expose'))
      .map(({ name }) => name)
      .filter((name) => serialized.includes(name));
    yield {
      location: placeOfOption(first),
      message: `JMS ignores options on a trait itself.${leakOf(leaked)} Put them on the classes that use it.`,
      severity: leaked.length > 0 ? 'warning' : 'info',
    };
  }
}

function* ignoredOrder({ mapping }: MappedClass): Iterable<Finding> {
  const custom = declarationOf(mapping, 'customOrder');
  const order = asText(declarationOf(mapping, 'accessorOrder')?.value);
  const isIgnored =
    order === undefined ? mapping.source === 'xml' : order === 'alphabetical' || order === 'undefined';
  if (custom && entriesOf(custom.value).length > 0 && isIgnored) {
    yield {
      location: custom.name,
      message: 'JMS ignores this list, because the accessor order is not set to "custom".',
    };
  }
}

function* unreachedProperties({ mapping, metadata }: MappedClass): Iterable<Finding> {
  const unlisted = (mapping.source === 'php' ? [] : (metadata?.properties ?? [])).filter(
    ({ className, source, mapping: entry }) =>
      className === mapping.className && source.kind === 'property' && (!entry || entry.blank),
  );
  for (const declaration of [declarationOf(mapping, 'readOnly'), declarationOf(mapping, 'accessType')]) {
    if (unlisted.length === 0 || !isOn(declaration) || asText(declaration.value) === 'property') continue;
    const names = listFields(unlisted.map(({ name }) => name));
    const message = `In a mapping file, "${nameOf(declaration)}" reaches only properties with options of their own, and so not ${names}.`;
    yield { location: declaration.name, message, severity: 'info' };
  }
}

function* onPlainMethod(holder: MappedMember): Iterable<Finding> {
  const { member, owner } = holder;
  const callbacks = owner.mapping.declarations.filter(({ value }) => asText(value) === member.name);
  // The same callback as an attribute and as an annotation loses nothing.
  const first = member.declarations.find(
    ({ option }) => !callbacks.some((callback) => callback.option === option),
  );

  const hasReadingFault = owner.mapping.faults.some((fault) => fault.member === member.name);
  const property = propertyBehindGetter(holder);
  const isLeak = declarationOf(member, 'exclude') && property;
  if (!first || hasReadingFault || isLeak) return;
  const isHarmless =
    member.declarations.every(({ option }) => option === 'exclude') ||
    (property !== undefined && givesValueOf(holder, property) && holdsAlready(member.declarations, property));
  const advice =
    callbacks.length > 0 || isHarmless
      ? 'Remove them.'
      : owner.class && isController(owner.class)
        ? "An action chooses groups in its serialization context, or with serializerGroups of FOSRest's View."
        : 'Add VirtualProperty, or move them to a property.';
  yield {
    location: placeOfOption(first),
    message: `${labelOf(member)} is not a virtual property, so JMS ignores the options on it. ${advice}`,
    severity: isHarmless ? 'hint' : 'warning',
  };
}

function onProperty({ project }: CheckedFile, holder: MappedMember): Finding[] {
  const { declarations } = holder.member;
  return flatMapped(declarations, (declaration) => {
    const cause = holder.property && whyIdle(declaration.option, holder, holder.property);
    if (!cause || declaration !== declarationOf(holder.member, declaration.option) || !isOn(declaration))
      return NONE;
    const [severity, reason] = cause;
    const message = `"${nameOf(declaration)}" does not work here: ${reason}. Remove it.`;
    const fixes = (): Fix[] => removalOf(project, declaration, declarations);
    return [{ location: declaration.name, message, severity, fixes }];
  });
}

function whyIdle(
  option: OptionId,
  { owner, member }: MappedMember,
  property: PropertyMetadata,
): [Severity, string] | false {
  switch (option) {
    case 'getter': {
      const isOwnMethod =
        member.kind === 'virtual' && asText(declarationOf(member, option)?.value) === member.name;
      return (
        member.kind !== 'property' && [
          isOwnMethod ? 'hint' : 'warning',
          'a virtual property has its own value',
        ]
      );
    }
    case 'setter':
      return property.readOnly && ['hint', 'the property is read-only'];
    case 'inline':
      if (!property.inline || !isScalar(property) || isMappedForXml(owner)) return false;
      return ['warning', 'a scalar has no keys to inline, and JSON loses the value'];
    case 'serializedName':
      return property.inline && !isScalar(property) && ['hint', 'an inlined property has no key of its own'];
    case 'skipWhenEmpty':
      return isScalar(property) && ['hint', 'it skips only empty arrays and objects'];
    case 'maxDepth':
      return isScalar(property) && ['hint', 'a scalar has no depth'];
    default:
      return false;
  }
}

function isScalar({ type }: PropertyMetadata): boolean {
  const family = type && builtInType(type.name)?.family;
  return family !== undefined && ['string', 'int', 'float', 'bool', 'date', 'interval'].includes(family);
}

/** In XML an inlined scalar is the element's text. */
function isMappedForXml({ metadata }: MappedClass): boolean {
  return (metadata?.mappings ?? [])
    .flatMap((mapping) => [mapping, ...mapping.members])
    .some(({ declarations }) => declarations.some(({ option }) => option.startsWith('xml')));
}

function isOn(declaration: Declaration | undefined): declaration is Declaration {
  return asBoolean(declaration?.value);
}
