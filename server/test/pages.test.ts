import assert from 'node:assert/strict';
import { EXCHANGE_NOTE } from '../../server/src/http-message';
import { exchangePage } from '../src/preview/view/exchange-page';
import { failurePage, halfTypedPage, resultPage } from '../src/preview/view/result-page';

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });
const location = { uri: 'file:///shop/src/My%20Order.php', range: range(11, 4, 9) };
const subject = (options = {}, engine = undefined) => ({
  options: { type: 'App\\Order', ...options },
  engine,
});
const textAt = (page, { start, end }) =>
  page.text.split('\n')[start.line].slice(start.character, end.character);

describe('preview pages', () => {
  it('put notes and absent properties below the output, with links', () => {
    const page = resultPage(subject(), {
      output: '{\n    "id": 1\n}',
      keys: [{ range: range(1, 4, 8), location }],
      notes: [{ kind: 'not-evaluated', message: 'total() needs a service.', location }],
      absent: [
        { path: 'author.email', reason: 'group', message: 'It is not in the group "list".', location },
      ],
    });
    assert.equal(
      page.text,
      `// App\\Order, computed without PHP
{
    "id": 1
}

// Not evaluated:
// - total() needs a service. My Order.php:12

// Absent from the output:
// - author.email: It is not in the group "list".
//   My Order.php:12
`,
    );
    assert.equal(textAt(page, page.keys[0].range), '"id"');
    assert.deepEqual(
      page.links.map((link) => textAt(page, link.range)),
      ['My Order.php:12', 'My Order.php:12'],
    );
    assert.deepEqual(page.unknowns, { line: 5, count: 1 });
  });

  it('show an exception in place of the output, and at its place in the payload', () => {
    const error = {
      exception: 'JMS\\RuntimeException',
      message: 'Invalid date.',
      payloadRange: range(0, 2, 5),
    };
    const page = resultPage(subject({ direction: 'deserialize', format: 'xml' }), { error, notes: [] });
    assert.equal(page.language, 'jsonc');
    assert.equal(page.hasOutput, false);
    assert.deepEqual(
      page.marks.map((mark) => textAt(page, mark.range)),
      ['Throws JMS\\RuntimeException', 'Invalid date.'],
    );
    assert.deepEqual(page.faults, [
      { input: 'payload', range: range(0, 2, 5), tone: 'error', message: 'RuntimeException: Invalid date.' },
    ]);
  });

  it("keep the project's text inside comments", () => {
    const message = `ends --> early\nand ${'goes on '.repeat(20)}`;
    const lines = failurePage(subject({ format: 'xml' }), message)
      .text.trimEnd()
      .split('\n');
    assert.ok(lines.length > 3);
    for (const line of lines) assert.match(line, /^<!-- (?:(?!--).){1,54} -->$/);
  });

  it('name the engine', () => {
    const page = resultPage(subject({ format: 'yaml' }, 'PHP 8.2'), {
      output: 'id: 1\n',
      notes: [],
    });
    assert.equal(page.text, '# App\\Order, run by PHP 8.2\nid: 1\n');
  });

  it('keep the last output for a half-typed sample', () => {
    const last = resultPage(subject(), { output: '1', notes: [] });
    const page = halfTypedPage(last, 'A value is missing.', range(0, 1, 2));
    assert.deepEqual(
      [page.text, page.outdated, page.faults[0].input],
      [last.text, 'A value is missing.', 'sample'],
    );
  });

  it('show an exchange as an HTTP message, with its caveat', () => {
    const response = { status: 201, headers: { Location: '/orders/1' }, body: '{}', notes: [] };
    assert.equal(
      exchangePage(subject({ method: 'POST' }), response).text,
      `# App\\Order, computed without PHP
# ${EXCHANGE_NOTE}
HTTP/1.1 201 Created
Location: /orders/1

{}
`,
    );
  });
});
