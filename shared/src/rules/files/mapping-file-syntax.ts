import { mappingsIn } from '../../metadata/mappings';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup';
import { isMappingFile } from '../../setup/mapping-files';
import { versionsOf } from '../../setup/versions';
import type { Finding, Rule } from '../rule';
import { findingFor, type Problem, readingProblems } from '../subjects/reading-problems';

const YAML_PACKAGES = ['symfony/yaml', 'symfony/symfony', 'symfony/framework-bundle'];
const ONCE_TOLERATED = /reserved indicator|unknown escape character|colon must be followed/;

export const mappingFileSyntax: Rule = {
  code: 'mapping-file-syntax',
  severity: 'error',
  what: 'A mapping file that is not valid YAML or XML.',
  why: 'JMS throws when it loads the class. In an XML attribute, `<` must be written `&lt;`. What the YAML parser of Symfony 2 or 3 lets pass, such as a repeated key, is no error in a project that may run on it. A file that uses XML entities of its own is not read, and gets a notice.',
  example: {
    language: 'xml',
    wrong: '<property name="tags" type="array<string>"/>',
    right: '<property name="tags" type="array&lt;string&gt;"/>',
  },
  *check(file) {
    const { project, path } = file;
    if (!isMappingFile(project, path)) return;
    for (const problem of readingProblems(file, 'syntax')) {
      const isTolerated = problem.spelling === 'yaml' && mayHaveOldParser(project);
      yield (isTolerated ? onOldParser(problem) : undefined) ?? findingFor(problem);
    }
    const { unread } = mappingsIn(project, path);
    if (unread && !project.files.isTooLarge(path))
      yield { location: unread.location, message: unread.reason, severity: 'info' };
  },
};

function mayHaveOldParser(project: Project): boolean {
  const majors = YAML_PACKAGES.flatMap((name) => versionsOf(project, name)?.lowest.major ?? []);
  const [major] = majors.filter((each) => each > 0);
  return major === undefined ? metadataSettings(project).jmsVersion.major < 2 : major < 4;
}

function onOldParser({ location, message }: Problem): Finding | undefined {
  if (message.startsWith('Duplicate key')) {
    const effect = 'Symfony 2 and 3 ignore this second entry, and later versions throw. Merge the two.';
    return { location, message: `${message} ${effect}`, severity: 'warning' };
  }
  return ONCE_TOLERATED.test(message)
    ? { location, message: `${message} Newer versions of Symfony throw on this.`, severity: 'info' }
    : undefined;
}
