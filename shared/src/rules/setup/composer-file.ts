import { manifestFaults, manifestPathIn } from '../../project/composer/manifest-faults';
import { usesJms } from '../../setup';
import { NONE } from '../../text/lists';
import { locate } from '../../text/span';
import type { Rule } from '../rule';

export const composerFile: Rule = {
  code: 'composer-file',
  severity: 'error',
  what: 'A `composer.json` that is not valid JSON, or whose requirements or autoload rules have the wrong type.',
  why: 'Composer refuses the file. JMS Lens learns from it whether the project uses JMS and where its classes are, so other mistakes may go unseen. It is a warning in a project that shows no sign of JMS.',
  example: {
    language: 'json',
    wrong: '{ "require": ["jms/serializer"] }',
    right: '{ "require": { "jms/serializer": "^3.32" } }',
  },
  check({ project, path }) {
    if (!path.endsWith('.json') || path !== manifestPathIn(project.root)) return NONE;
    return manifestFaults(project.files, project.root).map((fault) => ({
      location: locate(path, fault),
      severity: usesJms(project) ? 'error' : 'warning',
      message: `${fault.message} Composer refuses the file, and JMS Lens may miss mistakes until it is fixed.`,
    }));
  },
};
