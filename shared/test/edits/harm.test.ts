import assert from 'node:assert/strict';
import { harmOf } from '../../src/metadata/writers/trial/harm';
import { applyChanges } from '../features/editor';
import { diagnosticsOf } from '../rules/check';
import { filesOf, lines } from '../rules/case';
import { projectOf } from '../support/project';

const FILES = {
  'src/A.php': [
    '<?php',
    'use JMS\\Serializer\\Annotation as S;',
    'class A {',
    '  /** The price. @ORM\\Column(type="decimal") @S\\Type("flaot") */',
    '  #[S\\Groups(["a" /* for admins */])]',
    '  public $a = "// no comment";',
    '  function f() { return 1 + 2; } // Adds.',
    '}',
  ].join('\n'),
  'config/A.yml': "A:\n  properties:\n    a: { type: 'x # y' } # Kept for v1.\n    b: { type: int }\n",
  'config/B.xml': '<serializer><!-- Generated. --><class name="B"/></serializer>',
  'config/half-typed.yml': 'a: [1, 2\nb: c\n',
  'jms-lens.json': '{"naming": "identical"}',
};

const replacing = (path, old, newText) => {
  const start = FILES[path].indexOf(old);
  assert.ok(start >= 0, old);
  return { kind: 'edit', path: `/project/${path}`, edits: [{ start, end: start + old.length, newText }] };
};
const DOCBLOCK = /\/\*\*.*\*\//.exec(FILES['src/A.php'])[0];
const php = (old, newText) => [replacing('src/A.php', old, newText)];
const deletion = { kind: 'delete', path: '/project/config/B.xml' };
const creation = (path, text) => ({ kind: 'create', path: `/project/${path}`, text });

describe('trying changes in memory', () => {
  const harmful = {
    'a stray bracket': [php('#[S\\Groups(["a" /* for admins */])', '/* for admins */'), /no longer parse/],
    'a broken method body': [php('1 + 2', '1 +'), /A\.php would no longer parse/],
    'a repeated YAML key': [[replacing('config/A.yml', 'b:', 'a:')], /Duplicate key/],
    'an open XML element': [[replacing('config/B.xml', '/>', '>')], /B\.xml would no longer parse/],
    'broken JSON': [[replacing('jms-lens.json', '"}', '}')], /not valid JSON/],
    'a dropped PHP comment': [php(' /* for admins */', ''), /"\/\* for admins \*\/" would be lost/],
    'a comment turned into a string': [php('// Adds.', 'const B = "// Adds.";'), /Adds/],
    "another library's annotation": [php(DOCBLOCK, '/** The price. */'), /would be lost/],
    'a dropped YAML comment': [[replacing('config/A.yml', ' # Kept for v1.', '')], /Kept for v1/],
    'a deleted file with a comment': [[deletion], /Generated/],
    'a file that exists': [[creation('config/A.yml', '')], /config\/A\.yml exists already/],
    'a move onto another file': [
      [{ kind: 'rename', path: '/project/config/half-typed.yml', newPath: '/project/config/A.yml' }],
      /exists already/,
    ],
    'edits that overlap': [
      [{ ...php('1 + 2', '3')[0], edits: [...php('1 + 2', '3')[0].edits, ...php('+ 2', '')[0].edits] }],
      /overlap/,
    ],
  };
  for (const [name, [changes, reason]] of Object.entries(harmful)) {
    it(`finds ${name}`, async () =>
      assert.match(harmOf((await projectOf(FILES)).project, changes) ?? '', reason));
  }

  const harmless = {
    'a corrected annotation': php('flaot', 'float'),
    "a docblock without JMS's annotation": php(DOCBLOCK, '/** The price. @ORM\\Column(type="decimal") */'),
    'strings that look like comments': [...php('// no comment', ''), replacing('config/A.yml', ' # y', '')],
    'a comment that moves to another file': [deletion, creation('config/B.yml', '# Generated.\nB: {}\n')],
    'an edit of a half-typed file': [replacing('config/half-typed.yml', 'c', 'd')],
    'a move of a half-typed file': [
      { kind: 'rename', path: '/project/config/half-typed.yml', newPath: '/project/config/C.yml' },
    ],
  };
  for (const [name, changes] of Object.entries(harmless)) {
    it(`lets ${name} pass`, async () =>
      assert.equal(harmOf((await projectOf(FILES)).project, changes), undefined));
  }
});

describe('a suppression', () => {
  it('is not offered inside a string of several lines', async () => {
    const php = lines`
      function read(\JMS\Serializer\SerializerInterface $serializer, $json) {
          return $serializer->deserialize($json, 'array<
              strng>', 'json');
      }
    `;
    const [diagnostic] = diagnosticsOf((await projectOf(filesOf({ php }))).project);
    assert.deepEqual(
      diagnostic.fixes().map(({ title }) => title),
      ['Change to string'],
    );
  });
});

describe('a fix that adds an option', () => {
  it('writes an annotation where PHP 7 is allowed', async () => {
    const files = filesOf({
      php: '/** @var int */\npublic $a;',
      deserialized: true,
      require: { php: '>=7.4' },
    });
    const [{ changes }] = diagnosticsOf((await projectOf(files)).project)
      .find(({ code }) => code === 'missing-type')
      .fixes();
    assert.match(applyChanges(files, changes)['src/A.php'], /\* @JMS\\Type\("int"\)/);
  });
});
