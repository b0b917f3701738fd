import { posix } from 'node:path';
import type { OptionId } from '../../metadata/catalogue/option';
import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { groupsOf } from '../../metadata/groups';
import type { ClassMetadata, OmittedProperty, PropertyMetadata, TypeOrigin } from '../../metadata/model';
import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import type { FieldReference } from '../../serializer/preview-types';
import { lineNumberAt } from '../../text/lines';
import type { Location } from '../../text/span';
import { printType } from '../../type-expression/printer';
import { versionRange } from './classes';
import { code, paragraphs, table } from './markdown';

const typeOrigins: Record<TypeOrigin, string> = {
  declared: 'the mapping',
  'php-type': 'the PHP type',
  docblock: 'the docblock',
  doctrine: "Doctrine's mapping",
  enum: 'the PHP type, with enum support',
};

const omissions: Record<OmittedProperty['reason'], string> = {
  excluded: 'it is excluded',
  'not-exposed': 'the exclusion policy is ALL and it is not exposed',
  'class-excluded': 'its class is excluded',
};

function fileAndLine(project: Project, { path, start }: Location): string {
  const line = lineNumberAt(project.files.text(path) ?? '', start);
  return code(`${posix.basename(path)}:${line}`);
}

function accessOf({ source, getter, setter, readOnly }: PropertyMetadata): [read: string, written: string] {
  const direct = 'the property';
  const read =
    source.kind === 'expression' ? code(source.expression.source) : getter ? code(`${getter}()`) : direct;
  if (source.kind !== 'property') return [read, ''];
  if (readOnly) return [read, 'nothing: it is read-only'];
  return [read, setter ? code(`${setter}()`) : direct];
}

function facts(project: Project, metadata: ClassMetadata, property: PropertyMetadata): string[][] {
  const classMapping = metadata.mappings.find((mapping) => mapping.className === property.className);
  const from = (...options: OptionId[]): string | undefined => {
    const declarations = [property.mapping, classMapping].flatMap((holder) =>
      options.flatMap((option) => declarationOf(holder, option) ?? []),
    );
    return declarations[0] && fileAndLine(project, declarations[0].name);
  };
  const { type, typeOrigin, excludeIf, maxDepth } = property;
  const [read, written] = accessOf(property);
  const strategy = property.keyIsAssumed
    ? "the default naming; the project's is not known"
    : 'the naming strategy';
  const rows = [
    property.inline
      ? ['Key', 'none: its fields are inlined', from('inline')]
      : ['Key', code(property.serializedName), from('serializedName') ?? strategy],
    [
      'Type',
      type ? code(printType(type)) : 'that of the value',
      from('type') ?? (typeOrigin && typeOrigins[typeOrigin]),
    ],
    ['Groups', groupsOf(property).map(code).join(', '), from('groups')],
    ['Versions', versionRange(property), from('since', 'until')],
    [
      'Read from',
      read,
      from('expression', 'getter', 'accessType') ??
        (property.source.kind === 'virtual' ? fileAndLine(project, property.location) : undefined),
    ],
    ['Written to', written, from('readOnly', 'setter', 'accessType')],
    ['Left out if', excludeIf && code(excludeIf.source), from('excludeIf', 'exposeIf')],
    ['Left out', property.skipWhenEmpty ? 'when empty' : '', from('skipWhenEmpty')],
    ['Max depth', maxDepth?.toString(), from('maxDepth')],
  ];
  return rows.flatMap(([fact = '', value, origin = 'the default']) => (value ? [[fact, value, origin]] : []));
}

/** What JMS makes of a member that a class maps under `name`: a property's, or a virtual property's method. */
export function explainProperty(project: Project, owner: ClassInfo, name: string): string | undefined {
  const metadata = classMetadata(project, owner);
  const property = metadata.properties.find((each) => (each.mapping?.name ?? each.name) === name);
  if (property) {
    return paragraphs(
      code(`${shortName(property.className)}::$${property.name}`),
      table(['', 'Value', 'From'], facts(project, metadata, property)),
      property.unknown && `Not all of it is known: ${code(property.unknown.reason)}`,
    );
  }
  const omitted = metadata.omitted.find((each) => each.name === name);
  return (
    omitted &&
    `${code(`$${name}`)} is not serialized: ${omissions[omitted.reason]} (${fileAndLine(project, omitted.decidedAt)}).`
  );
}

/** Where a key of a preview comes from. */
export function explainField(
  project: Project,
  { className, property: name }: FieldReference,
): string | undefined {
  const owner = classNamed(project, className);
  const property = owner && classMetadata(project, owner).properties.find((each) => each.name === name);
  return property && explainProperty(project, owner, property.mapping?.name ?? property.name);
}
