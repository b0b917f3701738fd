import type { XmlElement } from '../../formats/xml-tree';
import type { Spelling } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { mappingsIn } from '../../metadata/mappings';
import { readPhpMapping } from '../../metadata/readers/php-reader';
import type { MergeableMetadata } from '../../metadata/resolution/own-metadata';
import { needsNew } from '../../metadata/writers/php-writer';
import { isList, type PlainMapping } from '../../metadata/writers/plain-mapping';
import type { ClassInfo } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import type { Project } from '../../project/project';
import { compareVersions, versionsOf } from '../../setup/versions';
import { refuseIf } from './refusal';

function hasForeignElements(element: XmlElement | undefined): boolean {
  return element?.children.some((child) => child.name.includes(':') || hasForeignElements(child)) ?? false;
}

/** What would be lost with the old spelling. */
export function checkSource(project: Project, mapping: ClassMapping, own: MergeableMetadata): void {
  const [fault] = own.faults;
  refuseIf(fault, `Fix the mapping first: ${fault?.message}`);
  const unread = mapping.faults[0];
  refuseIf(unread, `Something in the mapping would be lost: ${unread?.message}`);
  const unknown =
    own.unknowns.find(({ location }) => location?.path === mapping.whole.path) ??
    own.properties.find((each) => each.unknown)?.unknown;
  refuseIf(unknown, `A part of the mapping cannot be computed: ${unknown?.reason}`);
  const stray = mapping.members.find(
    ({ kind, name }) =>
      kind === 'method' ||
      (kind === 'property' && !own.class.ownProperties.some((each) => each.name === name)),
  );
  refuseIf(
    stray,
    `JMS ignores the options of "${stray?.name}", and they would be lost. Fix or remove them first.`,
  );
  if (mapping.source === 'php') return;
  const { path } = mapping.whole;
  refuseIf(
    mappingsIn(project, path).classes.length > 1,
    'The mapping file has entries for other classes, which would be lost.',
  );
  refuseIf(
    mapping.source === 'xml' && hasForeignElements(project.files.xml(path)?.root),
    "The mapping file has another library's elements, which would be lost.",
  );
}

function hasRelations(info: ClassInfo): boolean {
  return attributesOf(info.summary, info.summary, info).some(({ name }) =>
    name.resolved.startsWith('Hateoas\\'),
  );
}

export function checkFileTarget(
  { class: info, properties, discriminator }: MergeableMetadata,
  mapping: ClassMapping,
): void {
  refuseIf(
    hasRelations(info) && mapping.source === 'php',
    "A mapping file would also hide the class's Hateoas relations.",
  );
  const field = properties.find(({ source }) => source.kind === 'static');
  const hasXmlOptions =
    field && (field.xml.attribute || !field.xml.cdata || field.xml.namespace !== undefined);
  refuseIf(
    discriminator && hasXmlOptions && !info.parent,
    "A mapping file cannot apply the discriminator's XML options to the base class itself.",
  );
}

export function checkGroups({ settings, members }: PlainMapping, to: Spelling): void {
  const groups = [settings, ...members.map((member) => member.settings)].map((each) => each.get('groups'));
  const withComma = groups.flatMap((list) => (isList(list) ? list : [])).find((group) => group.includes(','));
  refuseIf(withComma && to !== 'yaml', `Only YAML allows a comma in a group's name, as in "${withComma}".`);
}

/** What attributes and annotations cannot say, or would say differently. */
export function checkPhpTarget(
  project: Project,
  own: MergeableMetadata,
  mapping: ClassMapping,
  plain: PlainMapping,
): void {
  refuseIf(own.isList && own.isMap, 'In PHP a class cannot inline both a list and a map.');
  for (const { kind, name, settings } of plain.members) {
    refuseIf(
      kind !== 'property' && (settings.has('union') || settings.get('readOnly') === false),
      `PHP cannot give the virtual property ${name} all of its options.`,
    );
  }
  const unnamed = own.properties.find(({ xml }) => xml.collection && xml.entryName === undefined);
  refuseIf(
    unnamed,
    `In PHP an XML list or map always has an entry name. Give "${unnamed?.name}" the entry name "entry" first, which changes no output.`,
  );
  if (mapping.source === 'php') return;
  refuseIf(
    hasRelations(own.class),
    'The class has Hateoas relations that the mapping file hides. Remove them first.',
  );
  const hidden = readPhpMapping(project, own.class, true);
  const holdsOptions = [hidden, ...hidden.members].some(({ declarations }) => declarations.length > 0);
  refuseIf(
    holdsOptions || hidden.members.some(({ kind }) => kind === 'virtual'),
    'The class or a trait of it has JMS attributes or annotations that the mapping file hides. Remove them first.',
  );
}

/** An option without arguments can be given to an expression's attribute only with `new`. */
export function checkPhpVersion(project: Project, { members }: PlainMapping): void {
  const oldest = versionsOf(project, 'php')?.lowest;
  if (!oldest || compareVersions(oldest, { major: 8, minor: 1 }) >= 0) return;
  const needy = members.find(({ kind, settings }) => kind === 'expression' && needsNew(settings));
  refuseIf(
    needy,
    `The options of "${needy?.name}" need "new" in an attribute, and composer.json allows PHP 8.0, which has none.`,
  );
}
