import { posix } from 'node:path';
import { metadataSettings } from '../../setup';
import { classesServedBy } from '../../setup/file-names';
import { NONE } from '../../text/lists';
import { locate } from '../../text/span';
import { lineAt } from '../../text/lines';
import type { Rule } from '../rule';

const LOWER_CASE = /\.[a-z]+$/;

export const mappingExtensionCase: Rule = {
  code: 'mapping-extension-case',
  severity: 'warning',
  what: 'A mapping file whose extension is not in lower case.',
  why: 'JMS looks only for `.yml`, `.yaml` and `.xml`. Where the case of file names matters, as on Linux, it never finds the file, and every field that the file excludes leaks.',
  example: {
    language: 'yaml',
    wrong: '# config/serializer/Till.YML\nApp\\Till:\n    exclusion_policy: ALL',
    right: '# config/serializer/Till.yml\nApp\\Till:\n    exclusion_policy: ALL',
  },
  check({ project, path, text }) {
    if (LOWER_CASE.test(path)) return NONE;
    const served = classesServedBy(metadataSettings(project).directories, path);
    if (!served.some((name) => project.classes.find(name).status === 'found')) return NONE;
    const newPath = path.replace(/\.\w+$/, (extension) => extension.toLowerCase());
    const name = posix.basename(newPath);
    const isTaken = project.files.entries(posix.dirname(path)).some((entry) => entry.name === name);
    return [
      {
        location: locate(path, lineAt(text, 0)),
        message: `JMS looks for ${name}, so where the case of file names matters, as on Linux, it never loads this mapping, and what it excludes leaks.`,
        fixes: () =>
          isTaken
            ? []
            : [{ title: `Rename to ${name}`, safe: false, changes: [{ kind: 'rename', path, newPath }] }],
      },
    ];
  },
};
