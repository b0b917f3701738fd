import { declarationOf } from '../../metadata/declaration';
import { found, lineageOf } from '../../php/class-info';
import { soleTypeName } from '../../php/type-hints';
import type { Project } from '../../project/project';
import { COLLECTION } from '../../runtime/library/classes/array-collection';
import type { BuiltInType } from '../../types/catalogue';
import { type EnumUse, enumUses } from '../enums/enum-uses';
import { placeOf, replaceInString } from '../fixes/replace';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { deserializedProperties } from '../subjects/deserialized-classes';
import { labelOf, type MappedMember, typeOfValueRead, typeOfValueWritten } from '../subjects/mapped-members';
import { plainClass, singleObjectClass } from '../subjects/plain-class';
import { type TypeSite, type TypeUse, typeUses } from '../subjects/type-sites';

const SCALARS = ['int', 'float', 'string', 'bool'];
const DATES = ['DateTime', 'DateTimeImmutable', 'DateTimeInterface'];

type Clash = Pick<Finding, 'severity'> & { readonly effect: string };

const SERIALIZING_THROWS: Clash = { effect: 'serializing throws' };

export const typeMismatch: Rule = {
  code: 'type-mismatch',
  severity: 'error',
  what: 'A type that cannot work with the type that PHP declares for the value.',
  why: 'The handler of `DateTime` refuses a `DateTimeImmutable`, an object without `__toString()` is not a `string`, and PHP refuses to assign an object of another class. Casts between scalars, and `array` on a collection, are deliberate and not reported.',
  example: {
    language: 'php',
    wrong: "#[Type('DateTime')]\npublic \\DateTimeImmutable $heldOn;",
    right: "#[Type('DateTimeImmutable')]\npublic \\DateTimeImmutable $heldOn;",
  },
  check: whenAny(typeUses, function* (uses, file) {
    const enums = enumUses(file).filter(
      ({ handler, target }) =>
        handler === 'native' && target && found(target.lookup)?.summary.kind === 'enum',
    );
    for (const use of [...uses.filter(({ node }) => node.name !== 'enum'), ...enums]) {
      const { site, node } = use;
      if (!site.holder || node !== site.expression.root) continue;
      const read = soleTypeName(typeOfValueRead(site.holder));
      if (read === node.name && SCALARS.includes(read)) continue;
      const written = mayBuildObject(use) ? soleTypeName(typeOfValueWritten(site.holder)) : undefined;
      const readClash = read === undefined ? undefined : clashWhenSerializing(file.project, use, read);
      const clash =
        readClash ?? (written === undefined ? undefined : clashWhenDeserializing(file, use, written));
      const declared = readClash ? read : written;
      if (!clash || declared === undefined) continue;
      const replacement = replacementFor(use, declared);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `PHP declares ${labelOf(site.holder.member)} as ${declared}, so with the type "${node.name}" ${clash.effect}. Make the two agree.`,
        severity: readClash && isConvertedBySetter(site.holder) ? 'info' : clash.severity,
        fixes: () => replaceInString(site, node.nameSpan, replacement),
      };
    }
  }),
};

function mayBuildObject({ lookup, target }: TypeUse & Pick<EnumUse, 'target'>): boolean {
  return lookup.kind !== 'built-in' || lookup.type.family === 'date' || target !== undefined;
}

/** A setter without a getter marks a class that is only ever deserialized. */
function isConvertedBySetter({ member }: MappedMember): boolean {
  return declarationOf(member, 'setter') !== undefined && declarationOf(member, 'getter') === undefined;
}

function replacementFor({ node, lookup }: TypeUse, declared: string): string | undefined {
  const family = lookup.kind === 'built-in' ? lookup.type.family : undefined;
  const takesSameParameters =
    family === 'date' ? DATES.includes(declared) : family === 'collection' && declared === 'array';
  return takesSameParameters || (node.params.length === 0 && declared !== 'DateTimeInterface')
    ? declared
    : undefined;
}

/** The class or interface that a built-in type's handler insists on. */
function requiredClass({ name, family, primitive }: BuiltInType): string | undefined {
  if (family === 'enum') return 'UnitEnum';
  if (family === 'collection' && !primitive) return name.endsWith('Collection') ? COLLECTION : undefined;
  return ['date', 'interval', 'object'].includes(family)
    ? name.replace(/.*DatePoint$/, 'DateTimeImmutable')
    : undefined;
}

/** Whether no value of a declared type can be an object of the class. */
export function excludes(project: Project, declared: string, className: string): boolean {
  if (SCALARS.includes(declared) || declared === 'array') return true;
  const [value, wanted] = [declared, className].map((name) => found(project.classes.find(name)));
  if (!value || !wanted || value.isA(className) !== 'no' || wanted.isA(declared) !== 'no') return false;
  // A subclass may implement any interface, except those that PHP keeps to itself.
  const isOpen =
    wanted.summary.kind === 'interface' && !['DateTimeInterface', 'UnitEnum'].includes(className);
  return (
    value.summary.kind !== 'interface' && !(isOpen && value.summary.kind === 'class' && !value.summary.final)
  );
}

export function clashWhenSerializing(
  project: Project,
  { site, node, lookup }: TypeUse,
  declared: string,
): Clash | undefined {
  if (lookup.kind === 'class') {
    const isNoObject = SCALARS.includes(declared) || declared === 'array';
    return isNoObject && plainClass(project, node.name) ? SERIALIZING_THROWS : undefined;
  }
  if (lookup.kind !== 'built-in') return undefined;
  const required = requiredClass(lookup.type);
  if (required) return excludes(project, declared, required) ? SERIALIZING_THROWS : undefined;
  const { family } = lookup.type;
  const element = node.params.at(-1);
  if (family === 'collection' && element?.kind === 'type' && element.name === declared)
    return plainClass(project, declared)?.isA('Traversable') === 'no' ? SERIALIZING_THROWS : undefined;
  if (family === 'collection' && lookup.type.primitive) return clashOfArrayCast(project, site, declared);
  if (family !== 'string' && family !== 'int' && family !== 'float') return undefined;
  if (declared === 'array')
    return {
      effect: `the content is lost: JMS writes ${family === 'string' ? '"Array"' : '0 or 1'}`,
      severity: 'warning',
    };
  const value = SCALARS.includes(declared) ? undefined : found(project.classes.find(declared));
  const isKnownObject =
    value &&
    (DATES.includes(value.name) ||
      (!value.builtIn && value.summary.kind !== 'interface' && !value.summary.abstract));
  if (!isKnownObject) return undefined;
  if (family !== 'string') return { effect: 'the content is lost: JMS writes 1', severity: 'warning' };
  // Carbon's dates are Stringable.
  const isPlainDate = value.builtIn && project.composer.has('nesbot/carbon') !== 'yes';
  const isNoText =
    isPlainDate || value.summary.kind === 'enum' || value.findMethod('__toString').status === 'missing';
  return isNoText ? SERIALIZING_THROWS : undefined;
}

/** The cast shows an object's public properties well enough, and some mappings that only serialize rely on that. */
function clashOfArrayCast(project: Project, { deserializes }: TypeSite, declared: string): Clash | undefined {
  const value = singleObjectClass(project, declared);
  const properties = value ? lineageOf(value).flatMap(({ ownProperties }) => ownProperties) : [];
  if (properties.length === 0) return undefined;
  const isGarbled = properties.some(({ summary }) => summary.visibility !== 'public' && !summary.static);
  const cast = `JMS casts the object to an array without its mapping${isGarbled ? ', and writes keys with NUL bytes' : ''}`;
  if (deserializes) return { effect: `${cast}, and deserializing throws` };
  return { effect: cast, severity: isGarbled ? 'warning' : 'info' };
}

/** Only what is plainly a slip: many mappings that are never deserialized cast on purpose. */
function clashWhenDeserializing(
  file: CheckedFile,
  { site, node, lookup, target }: TypeUse & Pick<EnumUse, 'target'>,
  declared: string,
): Clash | undefined {
  const { project } = file;
  if (node.name === 'DateTimeInterface' && declared === 'DateTimeImmutable') {
    const isRead = deserializedProperties(file).some(({ property }) => property === site.holder?.property);
    return { effect: 'deserializing, which creates a DateTime, throws', severity: isRead ? 'error' : 'info' };
  }
  const isDate = lookup.kind === 'built-in' && lookup.type.family === 'date';
  const built = isDate ? node.name : (target?.name ?? plainClass(project, node.name)?.name);
  return built && excludes(project, declared, built) ? { effect: 'deserializing throws' } : undefined;
}
