import type { PropertyMetadata } from '../../metadata/model';
import type { ClassInfo, Member } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { ConstantSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { classShape } from '../../shape/class-shape';
import type { Wire } from '../../shape/wire';
import { NONE } from '../../text/lists';
import { printType } from '../../type-expression/printer';
import { code, paragraphs, table } from './markdown';

export function versionRange({ since, until }: PropertyMetadata): string {
  return [since && `since ${code(since)}`, until && `until ${code(until)}`].filter(Boolean).join(', ');
}

/** A constant's value as it is written. */
export function constantValue({ summary: { value }, source }: Member<ConstantSummary>): string {
  return value ? source.file.text.slice(value.start, value.end) : '';
}

export function constantTable(
  heading: string,
  constants: readonly Member<ConstantSummary>[],
): string | undefined {
  return table(
    [heading, 'Value'],
    constants.map((each) => [code(each.name), each.summary.value ? code(constantValue(each)) : '']),
  );
}

function describeFields(project: Project, info: ClassInfo): string {
  const wire: Wire = { project, direction: 'serialize', format: 'json', plugins: NONE };
  const { fields, discriminator, fault, unknowns } = classShape(wire, info);
  const rows = fields.map(({ key, name, inline, property, className }) => [
    inline ? `inline (${code(name)})` : code(key),
    property
      ? property.type
        ? code(printType(property.type))
        : ''
      : `added by ${code(shortName(className))}`,
    property?.groups?.map(code).join(', ') ?? '',
    property ? versionRange(property) : '',
  ]);
  const subclasses = [...(discriminator?.map ?? [])].map((row) => row.map(code));
  const [unknown] = unknowns;
  return paragraphs(
    table(['Key', 'Type', 'Groups', 'Versions'], rows) ?? (!unknown && 'It has no serialized fields.'),
    discriminator && table([code(discriminator.field), 'Class'], subclasses),
    fault && `JMS cannot load its mapping: ${code(fault.message)}`,
    unknown && `There may be more: ${code(unknown.reason)}`,
  );
}

/** A class's serialized fields, or an enum's cases. */
export function describeClass(project: Project, info: ClassInfo): string {
  const { kind } = info.summary;
  const heading = `${kind} ${code(info.name)}`;
  if (kind === 'enum') {
    return paragraphs(
      heading,
      constantTable(
        'Case',
        info.constants.filter((each) => each.summary.isCase),
      ),
    );
  }
  return paragraphs(heading, !info.builtIn && describeFields(project, info));
}
