import { mappingsIn } from '../../metadata/mappings';
import { isMappingFile } from '../../setup/mapping-files';
import { onlyIf, type Rule } from '../rule';
import { findingFor, readingFaults } from '../subjects/reading-faults';
import { onOldParser } from './old-yaml';

export const mappingFileSyntax: Rule = {
  code: 'mapping-file-syntax',
  severity: 'error',
  what: 'A mapping file that is not valid YAML or XML.',
  why: 'JMS throws when it loads the class. In an XML attribute, `<` must be written `&lt;`. What the YAML parser of Symfony 2 or 3 lets pass, such as a repeated key, is not an error in a project that may run on it. A file that uses XML entities of its own is not read, and gets a notice.',
  example: {
    language: 'xml',
    wrong: '<property name="tags" type="array<string>"/>',
    right: '<property name="tags" type="array&lt;string&gt;"/>',
  },
  check: onlyIf(
    ({ project, path }) => isMappingFile(project, path),
    function* (file) {
      const { project, path } = file;
      for (const fault of readingFaults(file, 'syntax')) {
        yield (fault.spelling === 'yaml' ? onOldParser(project, fault) : undefined) ?? findingFor(fault);
      }
      const { unread } = mappingsIn(project, path);
      if (unread && !project.files.isTooLarge(path))
        yield { location: unread.location, message: unread.reason, severity: 'info' };
    },
  ),
};
