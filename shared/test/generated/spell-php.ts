/** A model as a PHP class, with its mapping if that is spelled as attributes or annotations. */
import type { MemberOptions, Model, Property } from './model';

/** An annotation's name with its one unnamed argument, or its named ones. */
type Tag = [name: string, args?: string | number | string[] | Record<string, unknown>];

function memberTags(options: MemberOptions): (Tag | undefined | false | '')[] {
  const flags = [
    'exclude',
    'expose',
    'skipWhenEmpty',
    'inline',
    'xmlAttributeMap',
    'xmlValue',
    'xmlKeyValuePairs',
  ];
  const valued = [
    'type',
    'serializedName',
    'groups',
    'since',
    'until',
    'maxDepth',
    'accessor',
    'xmlList',
    'xmlMap',
  ];
  const title = (key: string) => key[0].toUpperCase() + key.slice(1);
  return [
    ...flags.map((key): Tag => options[key] && [title(key)]),
    ...valued.map((key): Tag | false => options[key] !== undefined && [title(key), options[key]]),
    options.excludeIf && !options.exclude && ['Exclude', { if: options.excludeIf }],
    options.xmlElement && ['XmlElement', options.xmlElement],
    options.xmlAttribute && ['XmlAttribute', { namespace: options.xmlElement?.namespace || undefined }],
  ];
}

function classTags({ options, expression }: Model): (Tag | undefined | '')[] {
  const { policy, accessType, order, excludeIf, root, namespaces, discriminator, xmlDiscriminator } = options;
  return [
    policy && ['ExclusionPolicy', policy],
    accessType && ['AccessType', { type: accessType }],
    order && ['AccessorOrder', Array.isArray(order) ? { order: 'custom', custom: order } : { order }],
    excludeIf && ['Exclude', { if: excludeIf }],
    root && ['XmlRoot', root],
    ...namespaces.map((namespace): Tag => ['XmlNamespace', namespace]),
    discriminator && ['Discriminator', discriminator],
    xmlDiscriminator && ['XmlDiscriminator', xmlDiscriminator],
    expression && ['VirtualProperty', { name: expression.name, exp: expression.source }],
  ];
}

function literal(value: unknown, isAttribute: boolean): string {
  if (typeof value === 'string') return isAttribute ? `'${value.replace(/['\\]/g, '\\$&')}'` : `"${value}"`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => {
    const prefix = Array.isArray(value) ? '' : `${literal(key, isAttribute)}${isAttribute ? ' => ' : ': '}`;
    return prefix + literal(item, isAttribute);
  });
  return isAttribute ? `[${entries.join(', ')}]` : `{${entries.join(', ')}}`;
}

function spellTags({ spelling }: Model, tags: readonly (Tag | undefined | false | '')[]): string {
  if (spelling === 'yaml' || spelling === 'xml') return '';
  const isAttribute = spelling === 'attribute';
  const spelled = tags.filter(Array.isArray).map(([name, args = {}]) => {
    const list =
      typeof args !== 'object' || Array.isArray(args)
        ? [literal(args, isAttribute)]
        : Object.entries(args).flatMap(([key, value]) =>
            value === undefined ? [] : `${key}${isAttribute ? ': ' : '='}${literal(value, isAttribute)}`,
          );
    return `JMS\\${name}(${list.join(', ')})`;
  });
  if (spelled.length === 0) return '';
  return isAttribute
    ? `#[${spelled.join(', ')}]\n`
    : `/**\n${spelled.map((tag) => ` * @${tag}\n`).join('')} */\n`;
}

function spellProperty(model: Model, { name, visibility, native, initial, options }: Property): string {
  const tags = spellTags(model, [...memberTags(options), options.readOnly && ['ReadOnlyProperty']]);
  const title = name[0].toUpperCase() + name.slice(1);
  return `${tags}${visibility} ${native ?? ''} $${name}${initial === undefined ? '' : ` = ${initial}`};
public function get${title}() { return $this->${name} ?? null; }
public function set${title}($value) { $this->${name} = $value; }`;
}

export function spellClass(model: Model): string {
  const { name, abstract, parent, properties, virtual, callback } = model;
  const members = properties.map((property) => spellProperty(model, property));
  if (virtual) {
    const tags = spellTags(model, [['VirtualProperty'], ...memberTags(virtual.options)]);
    members.push(`${tags}public function ${virtual.method}() { return ${virtual.body}; }`);
  }
  if (callback) {
    members.push(
      'private $calls = 0;',
      `${spellTags(model, [[callback]])}private function count() { $this->calls++; }`,
    );
  }
  return `<?php
namespace App;
use JMS\\Serializer\\Annotation as JMS;
${spellTags(model, classTags(model))}${abstract ? 'abstract ' : ''}class ${name.replace('App\\', '')}${parent ? ` extends \\${parent.name}` : ''}
{
${members.join('\n\n')}
}
`;
}
