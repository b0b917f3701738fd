import { attributeOf, childrenNamed, type XmlElement } from '../../formats/xml-tree';
import { argumentEntries } from '../../php/argument-entries';
import type { ClassInfo, Member } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import { shortName } from '../../php/names';
import type { Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { stableList } from '../../project/stable-list';
import { doctrineDriverFor, isOrm2, leavesFieldsToSubclasses } from '../../setup/doctrine-mappings';
import { locate, type Location } from '../../text/span';
import {
  argumentNode,
  entriesOf,
  flagOf,
  keyOf,
  textOf,
  valueAt,
  type ValueNode,
} from '../../text/value-node';
import { asTextMap } from '../declared-values';
import { derivedByClass } from '../derived-by-class';
import { valueOf } from '../php-values';

/** A column without `type` takes it from the property; an association without `target` likewise. */
export type DoctrineField =
  | { readonly kind: 'column'; readonly type: string | undefined; readonly enumType?: string }
  | { readonly kind: 'one' | 'many'; readonly target: string | undefined };

/** What Doctrine ORM's mapping of an entity or mapped superclass says that JMS uses. */
export interface DoctrineEntity {
  readonly fields: ReadonlyMap<string, DoctrineField>;
  readonly identifiers: readonly string[];
  /** It names an inheritance type, and so is the root of a hierarchy. */
  readonly isRoot: boolean;
  readonly discriminatorColumn: string | undefined;
  readonly discriminatorMap: ReadonlyMap<string, string>;
  readonly location: Location;
}

const ORM_NAMESPACE = 'Doctrine\\ORM\\Mapping\\';

/** Since ORM 3, `targetEntity` is the first argument of each. */
// prettier-ignore
const ASSOCIATIONS = [
  { kind: 'one', php: 'OneToOne', yaml: 'oneToOne', xml: 'one-to-one', targetInOrm2: 2 },
  { kind: 'one', php: 'ManyToOne', yaml: 'manyToOne', xml: 'many-to-one', targetInOrm2: 0 },
  { kind: 'many', php: 'OneToMany', yaml: 'oneToMany', xml: 'one-to-many', targetInOrm2: 1 },
  { kind: 'many', php: 'ManyToMany', yaml: 'manyToMany', xml: 'many-to-many', targetInOrm2: 0 },
] as const;

/** The arguments of each ORM attribute or annotation, by its short name. */
function ormArguments(
  project: Project,
  info: ClassInfo,
  { summary, source }: Pick<Member<Declared>, 'summary' | 'source'>,
): Map<string, ValueNode> {
  const driver = doctrineDriverFor(project, info);
  const attributes = attributesOf(summary, source, info).filter(
    ({ name, spelling }) => name.resolved.startsWith(ORM_NAMESPACE) && (driver ?? spelling) === spelling,
  );
  return new Map(
    attributes.map(({ name, start, end, arguments: args }) => {
      const entries = argumentEntries(args, (value) => valueOf(project, value, source, info));
      return [shortName(name.resolved), { kind: 'array', start, end, entries }];
    }),
  );
}

/** `Types::DATETIME_MUTABLE` cannot be looked up without `vendor/`, but its name tells its value. */
function columnType(node: ValueNode | undefined, text: string): string | undefined {
  if (node?.kind !== 'unknown') return textOf(node);
  const constant = /\bTypes?::(\w+)$/.exec(text.slice(node.start, node.end))?.[1];
  return constant?.toLowerCase().replace('_mutable', '') ?? '';
}

function isNone(inheritanceType: string | undefined): boolean {
  return inheritanceType?.toUpperCase() === 'NONE';
}

function fromPhp(project: Project, info: ClassInfo): DoctrineEntity | undefined {
  const { summary } = info;
  if (!summary.file.text.includes('Doctrine\\ORM')) return undefined;
  const own = ormArguments(project, info, { summary, source: summary });
  if (!own.has('Entity') && !own.has('MappedSuperclass')) return undefined;
  const fields = new Map<string, DoctrineField>();
  const identifiers: string[] = [];
  const isPassedOn = own.has('MappedSuperclass') && leavesFieldsToSubclasses(project);
  for (const property of info.ownProperties) {
    const mapped = ormArguments(project, info, property);
    if (mapped.has('Id')) identifiers.push(property.name);
    if (isPassedOn && property.summary.visibility !== 'private') continue;
    const association = ASSOCIATIONS.find(({ php }) => mapped.has(php));
    if (mapped.has('Column')) {
      fields.set(property.name, {
        kind: 'column',
        type: columnType(argumentNode(mapped.get('Column'), 1, 'type'), property.source.file.text),
        enumType: textOf(valueAt(mapped.get('Column'), 'enumType')),
      });
    } else if (association) {
      fields.set(property.name, {
        kind: association.kind,
        target: textOf(
          argumentNode(
            mapped.get(association.php),
            isOrm2(project) ? association.targetInOrm2 : 0,
            'targetEntity',
          ),
        ),
      });
    }
  }
  return {
    fields,
    identifiers,
    isRoot:
      own.has('InheritanceType') && !isNone(textOf(argumentNode(own.get('InheritanceType'), 0, 'value'))),
    discriminatorColumn: textOf(argumentNode(own.get('DiscriminatorColumn'), 0, 'name')),
    discriminatorMap: asTextMap(argumentNode(own.get('DiscriminatorMap'), 0, 'value')),
    location: locate(summary.file.path, own.get('DiscriminatorMap') ?? summary.nameSpan),
  };
}

function fromXml(path: string, entity: XmlElement): DoctrineEntity {
  const text = (element: XmlElement | undefined, name: string): string | undefined =>
    textOf(attributeOf(element, name));
  const fields = new Map<string, DoctrineField>();
  for (const element of entity.children) {
    const kind = ASSOCIATIONS.find(({ xml }) => xml === element.name)?.kind;
    if (kind) fields.set(text(element, 'field') ?? '', { kind, target: text(element, 'target-entity') });
    else if (element.name === 'id' || element.name === 'field')
      fields.set(text(element, 'name') ?? '', {
        kind: 'column',
        type: text(element, 'type'),
        enumType: text(element, 'enum-type'),
      });
  }
  const listed = childrenNamed(childrenNamed(entity, 'discriminator-map')[0], 'discriminator-mapping');
  return {
    fields,
    identifiers: childrenNamed(entity, 'id').flatMap((id) => text(id, 'name') ?? []),
    isRoot: !isNone(text(entity, 'inheritance-type') ?? 'NONE'),
    discriminatorColumn: text(childrenNamed(entity, 'discriminator-column')[0], 'name'),
    discriminatorMap: new Map(listed.map((each) => [text(each, 'value') ?? '', text(each, 'class') ?? ''])),
    location: locate(path, entity.nameSpan),
  };
}

function fromYaml(path: string, entity: ValueNode): DoctrineEntity {
  const fields = new Map<string, DoctrineField>();
  for (const entry of ['id', 'fields'].flatMap((key) => entriesOf(valueAt(entity, key)))) {
    fields.set(keyOf(entry) ?? '', {
      kind: 'column',
      type: textOf(valueAt(entry.value, 'type')),
      enumType: textOf(valueAt(entry.value, 'enumType')),
    });
  }
  for (const { kind, yaml } of ASSOCIATIONS) {
    for (const entry of entriesOf(valueAt(entity, yaml))) {
      fields.set(keyOf(entry) ?? '', { kind, target: textOf(valueAt(entry.value, 'targetEntity')) });
    }
  }
  return {
    fields,
    identifiers: [
      ...entriesOf(valueAt(entity, 'id')),
      ...entriesOf(valueAt(entity, 'fields')).filter(({ value }) => flagOf(valueAt(value, 'id'))),
    ].flatMap((entry) => keyOf(entry) ?? []),
    isRoot: !isNone(textOf(valueAt(entity, 'inheritanceType')) ?? 'NONE'),
    discriminatorColumn: textOf(valueAt(entity, 'discriminatorColumn', 'name')),
    discriminatorMap: asTextMap(valueAt(entity, 'discriminatorMap')),
    location: locate(path, valueAt(entity, 'discriminatorMap') ?? entity),
  };
}

const ormFiles = stableList((project: Project) =>
  project.ownFiles().filter((path) => /\.(orm|dcm)\.(xml|ya?ml)$/.test(path)),
);

function fromFile(project: Project, path: string, className: string): DoctrineEntity | undefined {
  if (path.endsWith('.xml')) {
    const entity = project.files
      .xml(path)
      ?.root?.children.find((child) => textOf(attributeOf(child, 'name')) === className);
    return entity && entity.name !== 'embeddable' ? fromXml(path, entity) : undefined;
  }
  const entity = valueAt(project.files.yaml(path)?.root, className);
  return entity && textOf(valueAt(entity, 'type')) !== 'embeddable' ? fromYaml(path, entity) : undefined;
}

export const doctrineEntity = derivedByClass((project, info): DoctrineEntity | undefined => {
  if (doctrineDriverFor(project, info) === 'none') return undefined;
  const named = ormFiles(project).filter((path) => path.split(/[/.]/).at(-3) === shortName(info.name));
  return named.map((path) => fromFile(project, path, info.name)).find(Boolean) ?? fromPhp(project, info);
});
