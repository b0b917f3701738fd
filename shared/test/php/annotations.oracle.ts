import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readAnnotations } from '../../src/php/docblock/annotations';
import { scanPhpFile } from '../../src/php/scan/scan-file';
import { runPhp } from '../support/oracle';

const DECLARATIONS = String.raw`namespace Lib\Annotation;
  /** @Annotation */ class Tag { const ONE = 1; function __construct(public array $values) {} }
  /** @Annotation */ class Since extends Tag {}`;
const HEADER = String.raw`namespace App; use Lib\Annotation\Tag; use Lib\Annotation\Since; use Lib\Annotation as A;`;

const READ = String.raw`
  eval($input['declarations']);
  $plain = function ($value) use (&$plain) {
    if (is_object($value)) return ['annotation' => get_class($value), 'values' => $plain($value->values)];
    if (!is_array($value)) return is_string($value) ? $value : [gettype($value), $value];
    ksort($value, SORT_STRING);
    return ['entries' => array_map(fn ($key) => [(string) $key, $plain($value[$key])], array_keys($value))];
  };
  return array_map(function ($docblock) use ($plain) {
    $parser = new Doctrine\Common\Annotations\DocParser();
    $parser->setIgnoredAnnotationNames(Doctrine\Common\Annotations\ImplicitlyIgnoredAnnotationNames::LIST);
    $parser->setImports(['tag' => 'Lib\Annotation\Tag', 'since' => 'Lib\Annotation\Since', 'a' => 'Lib\Annotation', '__NAMESPACE__' => 'App']);
    try {
      return array_map($plain, @$parser->parse($docblock));
    } catch (Throwable $error) {
      return str_contains($error->getMessage(), '[Semantical Error]') ? 'undefined name' : 'syntax error';
    }
  }, $input['docblocks']);`;

function entriesOf(pairs) {
  const entries = new Map();
  let next = 0;
  for (const [key, value] of pairs) {
    const name = String(key ?? next);
    if (/^(0|[1-9]\d*)$/.test(name)) next = Math.max(next, Number(name) + 1);
    entries.set(name, value);
  }
  return { entries: [...entries].sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/** Doctrine hands the positional arguments over as `value`: the only one, or all of them by position. */
function plainAnnotation(name, values) {
  const positional = values.flatMap((one, index) =>
    one.name === undefined ? [[index, plain(one.value)]] : [],
  );
  const named = values.filter((one) => one.name !== undefined).map((one) => [one.name, plain(one.value)]);
  const value =
    positional.length === 1 ? positional[0][1] : entriesOf(positional.map(([, one]) => [undefined, one]));
  return {
    annotation: name.resolved,
    values: entriesOf([...named, ...(positional.length > 0 ? [['value', value]] : [])]),
  };
}

function plain(expression) {
  const { kind, value } = expression;
  if (kind === 'string') return expression.string.text;
  if (kind === 'new') return plainAnnotation(expression.class, expression.arguments);
  if (kind === 'class-constant')
    return expression.name === 'class' ? expression.class.resolved : ['integer', 1];
  if (kind === 'constant') return expression.name.resolved;
  if (kind === 'scalar') {
    const type = { bigint: 'integer', number: 'double', boolean: 'boolean', object: 'NULL' }[typeof value];
    return [type, typeof value === 'bigint' ? Number(value) : value];
  }
  const keyOf = (key) =>
    typeof key === 'string' ? key : key[1] === null ? undefined : Math.trunc(Number(key[1]));
  return entriesOf(expression.items.map((item) => [item.key && keyOf(plain(item.key)), plain(item.value)]));
}

function read(docblock: string) {
  const [{ docblock: comment, scope }] = scanPhpFile(
    '/a.php',
    `<?php ${HEADER} ${docblock} class A {}`,
  ).classes;
  const { annotations, faults } = readAnnotations(comment, [scope]);
  return faults.length > 0
    ? 'syntax error'
    : annotations.map((one) => plainAnnotation(one.name, one.arguments));
}

const unknown = fc.constantFrom('', '', ' ', '\n * ', '\t');
const listOf = (item) =>
  fc
    .tuple(fc.array(fc.tuple(unknown, item, unknown), { maxLength: 3 }), fc.constantFrom('', '', '', ','))
    .map(([items, comma]) => items.map((parts) => parts.join('')).join(',') + comma);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));

const { annotation } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      '"a"',
      '""',
      '"say ""hi"""',
      '"two\n * lines"',
      '"@Tag é)"',
      '1',
      '-20',
      '+3',
      '007',
      '1.5',
      '2e3',
      'true',
      'FALSE',
      'null',
      'Tag::ONE',
      'a\\Tag::class',
      '\\Lib\\Annotation\\Tag::ONE',
    ),
    joined(
      '{',
      listOf(joined(fc.constantFrom('', '', '"k"=', '"j": ', '4=', 'Tag::ONE = '), tie('value'))),
      '}',
    ),
    tie('annotation'),
  ),
  annotation: joined(
    fc.constantFrom('@Tag', '@tag', '@A\\Tag', '@\\Lib\\Annotation\\Tag', '@since'),
    fc.oneof(
      fc.constant(''),
      joined(unknown, '(', listOf(joined(fc.constantFrom('', 'name=', 'b = '), tie('value'))), ')'),
    ),
  ),
}));
const prose = fc.constantFrom(
  'Text.',
  '@var int',
  '@param string $a (optional)',
  '@psalm-type A = B',
  '{@inheritdoc}',
  'me@Tag',
  '"quoted"',
  '5"',
  "it's",
);
const docblock = fc
  .array(
    joined(fc.oneof(annotation, annotation, prose), fc.constantFrom('\n * ', '\n * ', ' ', '\n', ', ')),
    { maxLength: 4 },
  )
  .map((lines) => `/**\n * ${lines.join('')}\n */`);
const KNOWN_DIFFERENCES = [
  // We take these for half-typed. Doctrine joins the name over blanks, and reads the lone quote as a string.
  /\\[^a-z]/i,
  /[(,{=:][\s*]*"[\s*]*[,)}=:][^"]*$/,
  // Without its leading backslash, a full name is only recognized in well-known namespaces.
  /[^\\]Lib\\/,
];
const damaged = fc
  .tuple(
    docblock,
    fc.nat(),
    fc.constantFrom('', '"', "'", '(', ')', '{', '}', ',', '=', ':', ' ', '-'),
    fc.nat(1),
  )
  .map(([text, place, inserted, removed]) => {
    const at = 7 + (place % (text.length - 10));
    return text.slice(0, at) + inserted + text.slice(Math.min(at + removed, text.length - 4));
  })
  .filter((text) => !KNOWN_DIFFERENCES.some((pattern) => pattern.test(text)));

describe("annotations, against Doctrine's parser", () => {
  it('reads generated and damaged docblocks alike', () => {
    const docblocks = fc.sample(fc.oneof(docblock, damaged), {
      seed: 1,
      numRuns: Number(process.env.JMS_LENS_CASES ?? 4000),
    });
    const expected = runPhp(READ, { declarations: DECLARATIONS, docblocks });
    // Whether a name exists is for the rules to say.
    const compared = docblocks
      .map((text, index) => ({ text, real: expected[index] }))
      .filter(({ real }) => real !== 'undefined name');
    assert.ok(compared.length > docblocks.length * 0.8);
    const different = compared.flatMap(({ text, real }) => {
      const [ours, theirs] = [JSON.stringify(read(text)), JSON.stringify(real)];
      return ours === theirs ? [] : [{ text, ours, theirs }];
    });
    assert.deepEqual(different.sort((a, b) => a.text.length - b.text.length).slice(0, 10), []);
  });
});
