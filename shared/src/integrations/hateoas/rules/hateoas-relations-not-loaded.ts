import { posix } from 'node:path';
import { isPhpPath } from '../../../project/paths';
import { placeOfValue } from '../../../rules/fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../../../rules/rule';
import { mappingFileFor } from '../../../setup/mapping-files';
import { textOf, type ValueNode } from '../../../text/value-node';
import type { RelationMapping } from '../model';
import { type CheckedMapping, writtenMappings } from './checked-relations';

export const hateoasRelationsNotLoaded: Rule = {
  code: 'hateoas-relations-not-loaded',
  severity: 'warning',
  what: 'Relations that Hateoas never reads.',
  why: "Hateoas takes a class's relations from one source and combines none: attributes, annotations, a `.yml` file or an `.xml` file. Unlike JMS, it does not look for `.yaml`.",
  example: {
    language: 'php',
    wrong: `/** @Relation("map", href="/map") */\n#[Relation('all', href: '/huts')]`,
    right: "#[Relation('map', href: '/map')]\n#[Relation('all', href: '/huts')]",
  },
  check: whenAny(writtenMappings, function* (mappings, file) {
    for (const checked of mappings) {
      const cause = causeOf(file, checked);
      const loaded = checked.replacedBy ? namesIn(checked.replacedBy) : [];
      // A library writes each relation twice, to serve projects with and without an annotation reader.
      const lost = checked.mapping.entries.map(nameOf).find((name) => name && !loaded.includes(textOf(name)));
      if (cause && lost)
        yield { location: placeOfValue(file.path, lost), message: `Hateoas ignores this, because ${cause}.` };
    }
  }),
};

function nameOf(entry: RelationMapping['entries'][number]): ValueNode | undefined {
  return entry.kind === 'relation' ? entry.rel : entry.name;
}

function namesIn({ entries }: RelationMapping): (string | undefined)[] {
  return entries.map((entry) => textOf(nameOf(entry)));
}

function causeOf(
  { project, path }: CheckedFile,
  { mapping, replacedBy }: CheckedMapping,
): string | undefined {
  // A file that JMS does not load either is reported as a whole.
  if (!isPhpPath(path) && mappingFileFor(project, mapping.className) !== path) return undefined;
  if (!replacedBy) return path.endsWith('.yaml') ? 'it reads ".yml" files and no ".yaml" files' : undefined;
  const other = replacedBy.nameLocation.path;
  return `it takes the class's relations from ${isPhpPath(other) ? `its ${replacedBy.spelling}s` : posix.basename(other)}`;
}
