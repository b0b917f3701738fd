import { classesMentioning } from '../../features/completion/classes';
import { suggestEnums, suggestKeywords } from '../../features/completion/parameters';
import { constantTable } from '../../features/hover/classes';
import type { FeaturePlugin, TypeSupport } from '../../features/plugin';
import { classNamed, lineage } from '../../features/sites/symbol';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';

const PACKAGE = 'consistence/consistence-jms-serializer';
const ENUM = 'Consistence\\Enum\\Enum';
const MULTI_ENUM = 'Consistence\\Enum\\MultiEnum';
const VALUE_TYPES = ['string', 'integer', 'float', 'boolean'];

/** By the parents' written names, so that it holds without `vendor/`. */
function descendsFrom(info: ClassInfo | undefined, ...ancestors: string[]): boolean {
  return lineage(info).some(({ summary }) => ancestors.includes(summary.parent?.resolved ?? ''));
}

function enumNames(project: Project): string[] {
  return classesMentioning(project, 'Enum')
    .filter((info) => !info.summary.abstract && descendsFrom(info, ENUM, MULTI_ENUM))
    .map((info) => info.name);
}

const consistenceEnum: TypeSupport = {
  name: 'enum',
  help: 'A Consistence enum, written as its value. A MultiEnum is written as its bit mask.',
  signatures: [
    [
      { name: 'Enum', help: 'The full name of the class, without quotes. Deserializing needs it.' },
      {
        name: '…options',
        help: "`as_single` writes a MultiEnum as a list. A type such as `integer` converts XML's text.",
      },
    ],
  ],
  suggest(project, cursor, site) {
    if (cursor.position === 0)
      return cursor.quoted ? undefined : suggestEnums(project, cursor, site, enumNames(project));
    const [first] = cursor.type.params;
    const isMulti = first?.kind === 'type' && descendsFrom(classNamed(project, first.name), MULTI_ENUM);
    return suggestKeywords(cursor, isMulti ? ['as_single', ...VALUE_TYPES] : VALUE_TYPES);
  },
  describe(project, { params: [first] }) {
    const constants = first?.kind === 'type' ? classNamed(project, first.name)?.constants : undefined;
    return constantTable(
      'Constant',
      constants?.filter(({ summary }) => summary.visibility === 'public') ?? [],
    );
  },
};

export const consistenceFeatures: FeaturePlugin = {
  types: (project) => (project.composer.has(PACKAGE) === 'yes' ? [consistenceEnum] : []),
};
