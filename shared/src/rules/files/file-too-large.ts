import { MAX_DATA_FILE_SIZE, MAX_FILE_SIZE, maxSizeOf } from '../../project/project';
import { isMappingFile } from '../../setup/mapping-files';
import type { Rule } from '../rule';

const megabytes = (size: number): string => `${size / 2 ** 20} MB`;

export const fileTooLarge: Rule = {
  code: 'file-too-large',
  severity: 'info',
  what: `A PHP file of more than ${megabytes(MAX_FILE_SIZE)}, or a mapping file of more than ${megabytes(MAX_DATA_FILE_SIZE)}.`,
  why: 'JMS Lens does not read it, so its classes and mappings count as unknown. Excluding the file removes this notice.',
  example: { language: 'json', wrong: '{ "exclude": [] }', right: '{ "exclude": ["src/Generated/**"] }' },
  check({ project, path }) {
    if (!project.files.isTooLarge(path) || !(path.endsWith('.php') || isMappingFile(project, path)))
      return [];
    const message = `This file is larger than ${megabytes(maxSizeOf(path))}, so it is not checked. Split it, or list it under "exclude" in jms-lens.json.`;
    return [{ location: { path, start: 0, end: 0 }, message }];
  },
};
