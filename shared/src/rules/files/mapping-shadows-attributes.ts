import { posix } from 'node:path';
import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { loadedMapping, phpMapping } from '../../metadata/mappings';
import { metadataSettings } from '../../setup';
import { leakOf } from '../advice/leaks';
import { onlyIf, type Rule } from '../rule';
import { placeOfOption } from '../subjects/declarations';
import { mayBeAnnotated } from '../subjects/mapped-classes';

export const mappingShadowsAttributes: Rule = {
  code: 'mapping-shadows-attributes',
  severity: 'warning',
  what: 'Attributes or annotations on a class that also has a mapping file.',
  why: 'JMS does not merge the two: the file replaces everything that the class says. An `Exclude` that is only in the class leaks the field.',
  example: {
    language: 'yaml',
    wrong: "# Cake.php has #[SerializedName('layers')] on $tiers\nApp\\Cake:\n    xml_root_name: cake",
    right:
      '# Cake.php has no JMS attributes\nApp\\Cake:\n    xml_root_name: cake\n    properties:\n        tiers: { serialized_name: layers }',
  },
  check: onlyIf(
    (file) => metadataSettings(file.project).directories.length > 0 && mayBeAnnotated(file),
    function* (file) {
      const { project, path } = file;
      for (const info of project.classes.declaredIn(path)) {
        const loaded = loadedMapping(project, info);
        if (!loaded || loaded.source === 'php') continue;
        const { declarations, members, nameLocation } = phpMapping(project, info);
        const ignored = [...declarations, ...members.flatMap((member) => member.declarations)];
        if (ignored.length === 0) continue;
        const output = new Set(classMetadata(project, info).properties.map(({ name }) => name));
        const leaked = members.filter(
          (member) => declarationOf(member, 'exclude') && output.has(member.name),
        );
        const blamed = [...leaked.flatMap((member) => declarationOf(member, 'exclude') ?? []), ...ignored];
        const first = blamed.find(({ whole }) => whole.path === path);
        yield {
          location: first ? placeOfOption(first) : nameLocation,
          message: `${posix.basename(loaded.whole.path)} replaces all of this class's JMS attributes and annotations, so JMS ignores them.${leakOf(leaked.map(({ name }) => name))} Keep the mapping in one place.`,
          severity: metadataSettings(project).directoriesKnown ? 'warning' : 'info',
          related: [{ location: loaded.nameLocation, message: 'The mapping that JMS loads' }],
        };
      }
    },
  ),
};
