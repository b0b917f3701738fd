import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jmsLens } from '../support/command';
import { writeFiles } from '../support/lsp-client';
import { commit, diff, mapped, NAME, repositoryWith } from './support';

const ACCEPTED = 'jms-lens-accepted.json';

function edited(members) {
  const root = repositoryWith();
  writeFiles(root, { 'src/User.php': mapped('User', members) });
  return root;
}

describe("diff's reports", function () {
  this.timeout(60_000);

  it('has the fields of a change in JSON, and fails from the chosen level up', () => {
    const root = edited(`${NAME}\n#[S\\Groups(['a'])] private string $apiKey;`);
    const { changes, status } = diff(root);
    assert.deepEqual(changes, [
      {
        ...{
          level: 'exposed',
          kind: 'key-added',
          class: 'App\\User',
          key: 'api_key',
          groups: ['a'],
          endpoints: [],
        },
        ...{ file: 'src/User.php', line: 6, message: 'User.api_key is newly sent. It looks like a secret.' },
        ...{ versions: [], classes: ['App\\User'], secrets: ['api_key'] },
      },
    ]);
    assert.deepEqual([status, diff(root, '--fail-on', 'unknown').status], [0, 1]);
  });

  it("keeps users' text from acting in Markdown, annotations and SARIF", () => {
    const root = edited('#[S\\SerializedName("`@all <b>[x](y)\\n::error::z")] public string $name;');
    const output = (format) => jmsLens(root, ['diff', '--format', format]).stdout;
    assert.equal(
      output('markdown'),
      '## API changes\n\n1 breaking, since HEAD.\n\n### Breaking\n\n' +
        '- `User.name` is renamed to `` `@all <b>[x](y)\\n::error::z ``. (`src/User.php:5`)\n',
    );
    assert.match(
      output('github'),
      /^::error file=src\/User\.php,line=5,endLine=5,title=key-renamed::breaking: User\.name [^\n]*\n$/,
    );
    const [{ tool, results }] = JSON.parse(output('sarif')).runs;
    assert.deepEqual(
      [tool.driver.rules[0].id, results[0].ruleId, results[0].level],
      ['key-renamed', 'key-renamed', 'error'],
    );
    assert.ok(results[0].message.text.includes('\\[x\\](y)'));
  });

  it('accepts a change with a reason, and not the next one of its kind', () => {
    const root = edited('public int $name;');
    assert.match(
      jmsLens(root, ['diff', '--accept', 'Ask @ops <now>', '--format', 'markdown']).stdout,
      /Reason: Ask @&#8288;ops \\<now\\>/,
    );
    assert.deepEqual(JSON.parse(readFileSync(join(root, ACCEPTED), 'utf8')), {
      version: 1,
      accepted: [
        {
          level: 'breaking',
          kind: 'type-changed',
          class: 'App\\User',
          key: 'name',
          reason: 'Ask @ops <now>',
        },
      ],
    });
    commit(root);
    const { status, changes, accepted } = diff(root, 'HEAD~1', 'HEAD');
    assert.deepEqual([status, changes, accepted[0].reason], [0, [], 'Ask @ops <now>']);

    writeFiles(root, { 'src/User.php': mapped('User', 'public bool $name;') });
    assert.equal(diff(root).status, 1);
    assert.equal(diff(root, '--accept', 'Again').status, 0);
    assert.equal(JSON.parse(readFileSync(join(root, ACCEPTED), 'utf8')).accepted.length, 2);
  });

  it('leaves a file of accepted changes alone that it cannot read', () => {
    const root = edited('');
    const faults = [
      [{ version: 2, accepted: [] }, /"version" is not 1/],
      [{ version: 1, accepted: [{ key: 'name' }] }, /entry 1 has no "reason"/],
      [{ version: 1, accepted: [{ kye: 'name', reason: 'x' }] }, /unknown field "kye"/],
    ];
    for (const [content, message] of faults) {
      writeFiles(root, { [ACCEPTED]: JSON.stringify(content) });
      assert.throws(() => diff(root, '--accept', 'Meant'), message);
      assert.equal(readFileSync(join(root, ACCEPTED), 'utf8'), JSON.stringify(content));
    }
  });
});
