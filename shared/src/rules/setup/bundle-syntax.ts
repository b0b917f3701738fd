import { locate } from '../../text/span';
import { onOldParser } from '../files/old-yaml';
import { onlyIf, type Rule } from '../rule';
import { bundleBlocksIn } from './bundle-options';

export const bundleSyntax: Rule = {
  code: 'bundle-syntax',
  severity: 'error',
  what: 'YAML under `jms_serializer` that Symfony cannot parse.',
  why: 'Symfony refuses to build the container. A value that starts with `%` or `@` needs quotes, and a backslash in double quotes must be doubled.',
  example: {
    language: 'yaml',
    wrong: 'path: %kernel.project_dir%/config/serializer',
    right: "path: '%kernel.project_dir%/config/serializer'",
  },
  check: onlyIf(
    ({ path }) => /\.ya?ml$/.test(path),
    function* (file) {
      const { project, path } = file;
      const blocks = bundleBlocksIn(file);
      const [fault] = blocks.length > 0 ? (project.files.yaml(path)?.faults ?? []) : [];
      if (!fault) return;
      const { span, message } = fault;
      if (!blocks.some(({ node }) => node.start <= span.start && span.start < node.end)) return;
      const location = locate(path, span);
      const finding = onOldParser(project, { location, message });
      // How an old application writes its configuration is not worth a notice.
      if (finding?.severity !== 'info')
        yield finding ?? { location, message: `${message} The container cannot be built.` };
    },
  ),
};
