import { ITEM, withChildren, type Key } from '../../../features/places/keys';
import type { Meaning } from '../../../features/sites/site';

const XML_PREFIX = /xmlns:([\w.-]+)\s*=\s*['"]https:\/\/github\.com\/willdurand\/Hateoas['"]/;

const key = (help: string, value?: Meaning): Key => ({ help, value });

/** What Hateoas's options mean, under their names in PHP. */
export const keys = {
  relation: key('A link to another resource, an embedded resource, or both.'),
  rel: key('The name of the relation, such as `self`.'),
  href: key('Where the link leads: a URL, an `expr(…)` or a route.'),
  embedded: key('A resource that is included in the output: an `expr(…)`, alone or with options.'),
  attributes: key(
    'Further attributes of the link, such as `title` or `templated`. A value may be an `expr(…)`.',
  ),
  exclusion: key('When the relation is left out.'),
  route: key('The name of the route.'),
  parameters: key("The route's parameters. A value may be an `expr(…)`."),
  absolute: key('Whether the URL has a scheme and a host.', { role: 'boolean' }),
  generator: key('The name of a URL generator to use in place of the default one.'),
  content: key('The value to embed, usually an `expr(…)`.'),
  type: key('The JMS type that the content is serialized as.', { role: 'type' }),
  xmlElementName: key("The name of the content's element in XML."),
  groups: key('The groups in which it is written.', { role: 'group' }),
  sinceVersion: key('The first version in which it is written.', { role: 'version' }),
  untilVersion: key('The last version in which it is written.', { role: 'version' }),
  maxDepth: key('How deep the embedded content is followed.'),
  excludeIf: key('An `expr(…)` that leaves it out when it is true.'),
  provider: key('What gives further relations at run time: `Class::method`, `func(name)` or an `expr(…)`.'),
};

const listOf = (item: Key): Key => withChildren({ help: item.help }, { [ITEM]: item });

const yamlExclusion = withChildren(keys.exclusion, {
  groups: listOf(keys.groups),
  since_version: keys.sinceVersion,
  until_version: keys.untilVersion,
  max_depth: keys.maxDepth,
  exclude_if: keys.excludeIf,
});

const { rel, route, parameters, absolute, generator, content, type, xmlElementName, attributes } = keys;

export const yamlClassKeys: Record<string, Key> = {
  relations: listOf(
    withChildren(keys.relation, {
      rel,
      href: withChildren(keys.href, { route, parameters, absolute, generator }),
      embedded: withChildren(keys.embedded, { content, type, xmlElementName, exclusion: yamlExclusion }),
      attributes,
      exclusion: yamlExclusion,
    }),
  ),
  relation_providers: listOf(keys.provider),
};

const xmlExclusion = withChildren(keys.exclusion, {
  '@groups': keys.groups,
  '@since-version': keys.sinceVersion,
  '@until-version': keys.untilVersion,
  '@max-depth': keys.maxDepth,
  '@exclude-if': keys.excludeIf,
});

function namedValue({ help }: Key): Key {
  return withChildren(
    { help, repeats: true, needs: 'name' },
    { '@name': key('Its name.'), '@value': key('Its value, which may be an `expr(…)`.') },
  );
}

/** Under the prefix that a file declares for Hateoas's namespace. Without one it can hold no relation. */
export function xmlClassKeys(text: string): Record<string, Key> {
  const prefix = XML_PREFIX.exec(text)?.[1];
  if (!prefix) return {};
  const href = withChildren(
    { ...keys.href, needs: 'route' },
    {
      '@route': route,
      '@uri': key('The URL, or an `expr(…)` that gives it, in place of a route.'),
      '@absolute': absolute,
      '@generator': generator,
      [`${prefix}:parameter`]: namedValue(parameters),
    },
  );
  const embedded = withChildren(keys.embedded, {
    '@type': type,
    '@xml-element-name': xmlElementName,
    [`${prefix}:content`]: { ...content, holdsText: true },
    [`${prefix}:exclusion`]: xmlExclusion,
  });
  return {
    [`@${prefix}:providers`]: keys.provider,
    [`${prefix}:relation`]: withChildren(
      { ...keys.relation, repeats: true, needs: 'rel' },
      {
        '@rel': rel,
        [`${prefix}:href`]: href,
        [`${prefix}:embedded`]: embedded,
        [`${prefix}:attribute`]: namedValue(attributes),
        [`${prefix}:exclusion`]: xmlExclusion,
      },
    ),
  };
}
