/** Relations, independent of any spelling, and their text in each of the four. */
import { parse, stringify } from 'yaml';

export interface Exclusion {
  groups?: string[];
  sinceVersion?: string;
  untilVersion?: string;
  maxDepth?: number;
  excludeIf?: string;
}

export interface Relation {
  name: string;
  uri?: string;
  route?: { name: string; parameters?: string | Record<string, unknown>; absolute?: boolean | string };
  embedded?: { content: string; type?: string; xmlElementName?: string; exclusion?: Exclusion };
  attributes?: Record<string, unknown>;
  exclusion?: Exclusion;
}

export interface Mapping {
  relations: Relation[];
  providers: string[];
}

const given = (fields: object) => Object.entries(fields).filter(([, value]) => value !== undefined);

function tags({ relations, providers }: Mapping, isAttribute: boolean): string[] {
  const literal = (value: unknown): string => {
    if (typeof value === 'function') return value();
    if (typeof value === 'string') return isAttribute ? `'${value.replace(/['\\]/g, '\\$&')}'` : `"${value}"`;
    if (typeof value !== 'object' || value === null) return String(value);
    const items = Object.entries(value).map(([key, item]) =>
      Array.isArray(value) ? literal(item) : `${literal(key)} ${isAttribute ? '=>' : '='} ${literal(item)}`,
    );
    return isAttribute ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
  };
  const tag = (name: string, first: unknown, named: object) => {
    const rest = given(named).map(([key, value]) => `${key}${isAttribute ? ':' : ' ='} ${literal(value)}`);
    return `H\\${name}(${[...(first === undefined ? [] : [literal(first)]), ...rest].join(', ')})`;
  };
  const nested = (name: string, first: unknown, named: object) => () =>
    (isAttribute ? 'new ' : '@') + tag(name, first, named);
  const exclusionOf = (exclusion?: Exclusion) => exclusion && nested('Exclusion', undefined, exclusion);
  const embeddedOf = ({ content, exclusion, ...options }: Relation['embedded']) =>
    exclusion || given(options).length > 0
      ? nested('Embedded', content, { ...options, exclusion: exclusionOf(exclusion) })
      : content;
  return [
    ...relations.map(({ name, uri, route, embedded, attributes, exclusion }) =>
      tag('Relation', name, {
        href: route ? nested('Route', undefined, route) : uri,
        embedded: embedded && embeddedOf(embedded),
        attributes,
        exclusion: exclusionOf(exclusion),
      }),
    ),
    ...providers.map((name) => tag('RelationProvider', name, {})),
  ];
}

export function withAttributes(source: string, mapping: Mapping): string {
  const lines = tags(mapping, true).map((tag) => `#[${tag}]\n`);
  return source.replace(/^(?=(abstract )?class )/m, () => lines.join(''));
}

export function withAnnotations(source: string, mapping: Mapping): string {
  const lines = tags(mapping, false).map((tag) => ` * @${tag}\n`);
  return source.replace(
    /(?<=as JMS;\n)(\/\*\*\n)?/,
    (open) => `/**\n${lines.join('')}${open ? '' : ' */\n'}`,
  );
}

function renamed(fields: object, separator: string) {
  return Object.fromEntries(
    given(fields).map(([key, value]) => [
      key.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase()),
      value,
    ]),
  );
}

export function withYaml(source: string, { relations, providers }: Mapping): string {
  const [[className, settings]] = Object.entries(parse(source));
  const exclusionOf = (exclusion?: Exclusion) => exclusion && renamed(exclusion, '_');
  const entries = relations.map(({ name, uri, route, embedded, attributes, exclusion }) => ({
    rel: name,
    href: route ? { route: route.name, parameters: route.parameters, absolute: route.absolute } : uri,
    embedded:
      embedded && given(embedded).length > 1
        ? { ...embedded, exclusion: exclusionOf(embedded.exclusion) }
        : embedded?.content,
    attributes,
    exclusion: exclusionOf(exclusion),
  }));
  return stringify(
    { [className]: { ...settings, relation_providers: providers, relations: entries } },
    { lineWidth: 0 },
  );
}

export function withXml(source: string, { relations, providers }: Mapping): string {
  const escaped = (value: unknown) => String(value).replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const element = (name: string, attributes: object, ...children: (string | undefined)[]) => {
    const written = Object.entries(renamed(attributes, '-')).map(
      ([key, value]) => ` ${key}="${escaped(value)}"`,
    );
    return `<h:${name}${written.join('')}>${children.join('')}</h:${name}>`;
  };
  const pairs = (tag: string, values: unknown) =>
    Object.entries(typeof values === 'object' ? values : {}).map(([name, value]) =>
      element(tag, { name, value }),
    );
  const exclusionOf = (exclusion?: Exclusion) => exclusion && element('exclusion', exclusion);
  const elements = relations.map(({ name, uri, route, embedded, attributes, exclusion }) =>
    element(
      'relation',
      { rel: name },
      route
        ? element(
            'href',
            { route: route.name, absolute: route.absolute },
            ...pairs('parameter', route.parameters),
          )
        : uri && element('href', { uri }),
      embedded &&
        element(
          'embedded',
          { type: embedded.type, xmlElementName: embedded.xmlElementName },
          element('content', {}, escaped(embedded.content)),
          exclusionOf(embedded.exclusion),
        ),
      ...pairs('attribute', attributes),
      exclusionOf(exclusion),
    ),
  );
  const listed = providers.length > 0 ? `h:providers="${providers.join(' , ')}" ` : '';
  return source
    .replace('<class ', () => `<class xmlns:h="https://github.com/willdurand/Hateoas" ${listed}`)
    .replace('</class>', () => `${elements.join('\n')}</class>`);
}
