import assert from 'node:assert/strict';
import { outdatedPage } from '../src/pages/outdated-page';
import { exchangePage, failurePage, resultPage } from '../src/pages/result-page';

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });
const location = { uri: 'file:///shop/src/My%20Order.php', range: range(11, 4, 9) };
const subject = (options = {}, rest = {}) => ({ options: { type: 'App\\Order', ...options }, ...rest });
const textAt = (page, { start, end }) =>
  page.text.split('\n')[start.line].slice(start.character, end.character);
const body = (page) => page.text.split('\n').slice(3).join('\n');
const field = (name, property, key = property) => ({ className: `App\\${name}`, property, key });
const absence = (path, reason, ...names) => ({
  path,
  reason,
  field: field(...names),
  message: 'Why.',
  location,
});

describe('preview pages', () => {
  const keyed = { output: '{\n    "id": 1\n}', keys: [{ range: range(1, 4, 8), location }], notes: [] };

  it('group notes and absent properties by class and reason, under their keys', () => {
    const unknown = (...names) => ({
      kind: 'not-evaluated',
      message: names.join(),
      about: { field: field(...names), cause: 'no service.' },
      location,
    });
    const page = resultPage(subject(), {
      ...keyed,
      notes: [
        unknown('Order', 'total'),
        unknown('Order', 'tax'),
        { kind: 'not-evaluated', message: 'A listener.', location },
      ],
      absent: [
        absence('author.eMail', 'group', 'User', 'eMail', 'e_mail'),
        absence('editor.eMail', 'group', 'User', 'eMail', 'e_mail'),
        absence('secret', 'policy', 'Order', 'secret'),
        absence('note', 'null', 'Order', 'note'),
        absence('memo', 'null', 'Order', 'memo'),
      ],
    });
    assert.equal(
      page.text,
      `// App\\Order
// serialized as JSON
// computed without PHP
{
    "id": 1
}

// Not evaluated:
// - A listener. My Order.php:12
// Order
// - total, tax: no service.

// Absent from the output:
// Order
// - null: note, memo
// - excluded or not exposed: secret
// User
// - in other groups: e_mail ($eMail)
`,
    );
    assert.equal(textAt(page, page.keys[0].range), '"id"');
    assert.deepEqual(
      page.links.map((link) => textAt(page, link.range)),
      ['My Order.php:12', 'total', 'tax', 'note', 'memo', 'secret', 'e_mail ($eMail)'],
    );
    assert.deepEqual(
      page.links.at(-1).absent.map(({ path }) => path),
      ['author.eMail', 'editor.eMail'],
    );
    assert.deepEqual(page.unknowns, { line: 7, count: 3 });
  });

  it('fold a long section until it is opened', () => {
    const absent = Array.from({ length: 40 }, (_, index) =>
      absence(`p${index}`, 'null', `C${index}`, `p${index}`),
    );
    const pageWith = (unfolded) => resultPage(subject({}, { unfolded }), { ...keyed, absent });
    const folded = pageWith(new Set());
    assert.match(folded.text, /p5\n\/\/ … and 34 more in 34 classes\n$/);
    assert.deepEqual(folded.folds, [
      { line: 7, heading: 'Absent from the output', size: 40, isFolded: true },
    ]);
    assert.match(pageWith(new Set(['Absent from the output'])).text, /p39\n$/);
    assert.match(pageWith(undefined).text, /p39\n$/);
  });

  it('show an exception in place of the output, and at its place in the payload', () => {
    const error = {
      exception: 'JMS\\RuntimeException',
      message: 'Invalid date.',
      payloadRange: range(0, 2, 5),
    };
    const page = resultPage(subject({ direction: 'deserialize', format: 'xml' }), { error, notes: [] });
    assert.equal(page.language, 'jsonc');
    assert.deepEqual(
      page.marks.map((mark) => textAt(page, mark.range)),
      ['Throws RuntimeException', 'Invalid date.', '(JMS\\RuntimeException)'],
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
    assert.ok(lines.length > 5);
    for (const line of lines) assert.match(line, /^<!-- (?:(?!--).){1,42} -->$/);
    const absent = [absence('a', 'null', 'Order', 'a', 'two\nlines')];
    assert.match(resultPage(subject(), { ...keyed, absent }).text, /two lines/);
  });

  it('name the engine', () => {
    const page = resultPage(subject({ format: 'yaml' }, { engine: 'PHP 8.2' }), {
      output: 'id: 1\n',
      notes: [],
    });
    assert.equal(page.text, '# App\\Order\n# serialized as YAML\n# run by PHP 8.2\nid: 1\n');
  });

  it('keep the last output around a failure, with its keys and links', () => {
    const error = { exception: 'Error', message: 'No class.', location };
    const page = outdatedPage(
      resultPage(subject(), keyed),
      resultPage(subject(), { error, notes: [] }),
      () => 4,
    );
    assert.equal(
      body(page),
      '{\n// The output is out of date.\n// Throws Error My Order.php:12\n// No class.\n    "id": 1\n}\n',
    );
    assert.deepEqual(page.interruption, { from: 4, to: 7 });
    assert.deepEqual(
      [...page.keys, ...page.links].map(({ range }) => textAt(page, range)),
      ['"id"', 'My Order.php:12'],
    );
  });

  it('keep the last answer of an exchange through a server error, and no other', () => {
    const answer = (status, notes = []) =>
      exchangePage(subject({ method: 'GET' }), { status, headers: {}, body: '{}', notes });
    const failed = answer(500, [{ kind: 'info', message: 'Error: No class.' }]);
    assert.match(outdatedPage(answer(200), failed, () => 0).text, /is 500[^]*No class\.[^]*200 OK/);
    assert.doesNotMatch(outdatedPage(answer(200), answer(400), () => 0).text, /200 OK/);
  });

  it('give the last member a comma on both sides of a comparison', () => {
    const output = '{\n    "a": [\n        "]"\n    ],\n    "b": {}\n}';
    const page = resultPage(subject({}, { isCompared: true }), { output, notes: [] });
    assert.equal(body(page), '{\n    "a": [\n        "]",\n    ],\n    "b": {},\n}\n');
  });

  it('show an exchange as an HTTP message, with its note', () => {
    const response = { status: 201, headers: { Location: '/orders/1' }, body: '{}', notes: [] };
    assert.equal(
      body(exchangePage(subject({ method: 'POST' }), response)),
      '# The answer by REST convention:\n# no controller is run.\nHTTP/1.1 201 Created\nLocation: /orders/1\n\n{}\n',
    );
  });
});
