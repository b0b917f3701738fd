import assert from 'node:assert/strict';
import { pathsIn } from '../src/setup-paths';

describe('the paths in the setup report', () => {
  it('are origins, directories and names in sentences, each from its own project', () => {
    const report = [
      'Project /a shop',
      '  naming: identical  [config/my packages/jms.yaml:20]',
      '  App -> config/my mappings (inferred from its files)',
      'Project /b',
      '  The builder in src/Factory.php (previews follow this one)',
    ];
    assert.deepEqual(
      pathsIn(report.join('\n')).map(({ line, start, end, root, path, lineInFile }) => [
        report[line].slice(start, end),
        root,
        path,
        lineInFile,
      ]),
      [
        ['config/my packages/jms.yaml:20', '/a shop', 'config/my packages/jms.yaml', 20],
        ['config/my mappings', '/a shop', 'config/my mappings', undefined],
        ['src/Factory.php', '/b', 'src/Factory.php', undefined],
      ],
    );
  });
});
