import { classesMentioning, enumNames } from '../../features/completion/classes';
import { suggestEnums, suggestKeywords } from '../../features/completion/parameters';
import { constantTable } from '../../features/hover/classes';
import type { FeaturePlugin, TypeSupport } from '../../features/plugin';
import { enumParameter } from '../../features/sites/type-cursor';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import { ENUM, MULTI_ENUM, VALUE_KINDS } from './enums';
import { usesConsistenceHandler } from './library';

/** PHP's own enums too, where JMS's handler is registered beside Consistence's. */
function enumClasses(project: Project): string[] {
  const classes = classesMentioning(project, 'Enum').filter(
    (info) => !info.summary.abstract && info.isA(ENUM) === 'yes',
  );
  return [
    ...classes.map((info) => info.name),
    ...(metadataSettings(project).enumSupport ? enumNames(project) : []),
  ];
}

const consistenceEnum: TypeSupport = {
  name: 'enum',
  help: 'A Consistence enum, written as its value. A MultiEnum is written as its bit mask.',
  signatures: [
    [
      { name: 'Enum', help: 'The full name of the class, without quotes. Deserializing needs it.' },
      {
        name: '…options',
        help: "`as_single` writes a MultiEnum as a list. A type such as `int` converts XML's text.",
      },
    ],
  ],
  covers: (project, node) => classNamed(project, enumParameter(node))?.summary.kind !== 'enum',
  suggest(project, cursor, site) {
    if (cursor.position === 0)
      return cursor.quoted ? undefined : suggestEnums(project, cursor, site, enumClasses(project));
    const isMulti = classNamed(project, enumParameter(cursor.type))?.isA(MULTI_ENUM) === 'yes';
    return suggestKeywords(cursor, isMulti ? ['as_single', ...VALUE_KINDS] : VALUE_KINDS);
  },
  describe(project, node) {
    const constants = classNamed(project, enumParameter(node))?.constants;
    return constantTable(
      'Constant',
      constants?.filter(({ summary }) => summary.visibility === 'public') ?? [],
    );
  },
};

export const consistenceFeatures: FeaturePlugin = {
  types: (project) => (usesConsistenceHandler(project) ? [consistenceEnum] : []),
};
