import { valueOf } from '../../metadata/php-values';
import { argumentEntries } from '../../php/argument-entries';
import type { ClassInfo, Member } from '../../php/class-info';
import { found } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import type { Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { locate, type Location } from '../../text/span';
import { itemsOf, keyOf, type Entry, type ValueNode } from '../../text/value-node';
import { constraintName, optionsIn, type ClassConstraints, type Constraint } from './constraint';

/** A class that cannot be read is taken for a constraint by its namespace, as Doctrine's `UniqueEntity` is. */
function isConstraint(project: Project, className: string): boolean {
  if (/\\Validator\\(.*\\)?Constraints?\\/.test(className)) return true;
  const info = found(project.classes.find(className));
  return (
    [info?.name, ...(info?.unreadable ?? [])].some((name) =>
      name?.startsWith('Symfony\\Component\\Validator\\'),
    ) || info?.isA('Symfony\\Component\\Validator\\Constraint') === 'yes'
  );
}

/** A named argument is one option, except `options`, which holds several. */
function namedOptions(argument: Entry): [string, ValueNode][] {
  const key = keyOf(argument);
  if (key === 'options') return [...optionsIn(argument.value)];
  return key ? [[key, argument.value]] : [];
}

function constraintOf(className: string, args: readonly Entry[], location: Location): Constraint {
  const [first, second] = args.filter((entry) => !entry.key).map((entry) => entry.value);
  const options = optionsIn(first);
  // Which option a second one means differs between Symfony's versions.
  if (second)
    options.set('value', { kind: 'unknown', ...location, reason: 'it has several arguments without a name' });
  for (const [name, value] of args.flatMap(namedOptions)) options.set(name, value);
  const nested = itemsOf(options.get('constraints') ?? options.get('value')).flatMap((item) =>
    item.kind === 'object' ? [constraintOf(item.className, item.entries, locate(location.path, item))] : [],
  );
  return { name: constraintName(className), options, nested, location };
}

function constraintsOn(
  project: Project,
  info: ClassInfo,
  { summary, source }: Pick<Member<Declared>, 'summary' | 'source'>,
): Constraint[] {
  return attributesOf(summary, source, info)
    .filter(({ name }) => isConstraint(project, name.resolved))
    .map((attribute) => {
      const args = argumentEntries(attribute.arguments, (value) => valueOf(project, value, source, info));
      return constraintOf(attribute.name.resolved, args, locate(source.file.path, attribute));
    });
}

/** The constraints in a class's own attributes and annotations. */
export function phpConstraints(project: Project, info: ClassInfo): ClassConstraints {
  const onClass = constraintsOn(project, info, { summary: info.summary, source: info.summary });
  const properties = info.ownProperties.map((member) => ({
    property: member.name,
    constraints: constraintsOn(project, info, member),
  }));
  const getters = info.ownMethods.flatMap((method) => {
    const constraints = constraintsOn(project, info, method);
    const [, initial, rest] = /^(?:get|is|has)(.)(.*)$/i.exec(method.name) ?? [];
    if (method.name === 'loadValidatorMetadata') {
      const location = locate(method.source.file.path, method.summary.nameSpan);
      onClass.push({ name: 'loadValidatorMetadata()', options: new Map(), nested: [], location });
    }
    onClass.push(...constraints.filter(({ name }) => name === 'Callback'));
    const others = constraints.filter(({ name }) => name !== 'Callback');
    return initial
      ? [{ property: initial.toLowerCase() + rest, getter: method.name, constraints: others }]
      : [];
  });
  return {
    onClass,
    members: [...properties, ...getters].filter(({ constraints }) => constraints.length > 0),
  };
}
