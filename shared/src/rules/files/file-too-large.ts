import { MAX_FILE_SIZE } from '../../project/project';
import { isMappingFile } from '../../setup/mapping-files';
import type { Rule } from '../rule';

const LIMIT = `${MAX_FILE_SIZE / 2 ** 20} MB`;

export const fileTooLarge: Rule = {
  code: 'file-too-large',
  severity: 'info',
  what: `A PHP or mapping file of more than ${LIMIT}.`,
  why: 'JMS Lens does not read it, so its classes and mappings count as unknown. Excluding the file removes this notice.',
  example: { language: 'json', wrong: '{ "exclude": [] }', right: '{ "exclude": ["src/Generated/**"] }' },
  *check({ project, path }) {
    if (!project.files.isTooLarge(path) || !(path.endsWith('.php') || isMappingFile(project, path))) return;
    const message = `This file is larger than ${LIMIT}, so it is not checked. Split it, or list it under "exclude" in jms-lens.json.`;
    yield { location: { path, start: 0, end: 0 }, message };
  },
};
