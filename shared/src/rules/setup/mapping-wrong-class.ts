import { mappingsIn } from '../../metadata/mappings';
import { namedClasses } from '../../setup/mapping-content';
import { locate } from '../../text/span';
import { replaceText } from '../fixes/replace';
import { onlyIf, type Rule } from '../rule';
import { classesLoading, isCheckedMapping } from './mapping-entries';

export const mappingWrongClass: Rule = {
  code: 'mapping-wrong-class',
  severity: 'error',
  what: 'A mapping file that JMS opens for a class, and that does not describe that class.',
  why: "JMS finds the file by its name, then looks inside for the class's exact full name, without a leading backslash. It throws an `InvalidMetadataException` when that is not there, or has nothing below it.",
  example: {
    language: 'yaml',
    wrong: '# Starter.yml\n\\App\\Starter:\n    exclusion_policy: ALL',
    right: '# Starter.yml\nApp\\Starter:\n    exclusion_policy: ALL',
  },
  check: onlyIf(isCheckedMapping, function* (file) {
    const { project, path, text } = file;
    const named = namedClasses(project, path);
    const visible = mappingsIn(project, path).classes.filter(({ invisible }) => !invisible);
    const loading = classesLoading(file).filter(({ summary }) => summary.kind !== 'trait');
    const lacking = loading.filter((info) => !visible.some(({ className }) => className === info.name));
    for (const { name } of lacking) {
      const entry = named.find((candidate) => candidate.name === name) ?? named[0];
      const location = locate(path, entry?.span ?? { start: 0, end: text.search(/[\r\n]|$/) });
      const isShared = lacking.length < loading.length;
      const quote = path.endsWith('.xml') ? '"' : '';
      yield {
        location,
        message: `JMS opens this file for ${name} and throws, because ${causeOf(name, entry?.name, path)}`,
        // Where one directory serves two prefixes, the other class of this name may never be serialized.
        severity: isShared ? 'info' : 'error',
        fixes: () =>
          entry && entry.name !== name && !isShared ? replaceText(location, quote + name + quote) : [],
      };
    }
  }),
};

function causeOf(wanted: string, written: string | undefined, path: string): string {
  if (written === undefined) return 'it describes no class. Add the class, or delete the file.';
  if (written === `\\${wanted}`) return 'the name here starts with a backslash. Remove it.';
  if (written !== wanted) return `it describes ${written}. Correct the name here, or rename the file.`;
  return path.endsWith('.xml')
    ? 'it does not see elements in a default namespace. Remove the xmlns attribute.'
    : 'nothing stands below the name. Add an option, or delete the file.';
}
