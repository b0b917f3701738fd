import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readAnnotations } from '../../src/php/docblock/annotations';
import { scanPhpFile } from '../../src/php/scan/scan-file';

const ANNOTATED = String.raw`<?php use Lib\A;
  /** Text "q" @A\B("x""y", k={1: A::B, "z"=@A(-1.5e3, {})}, c=null) @var int */ class C {}`;
const TEXTS = [
  ANNOTATED,
  ...['syntax', 'inheritance'].map((name) =>
    readFileSync(join(__dirname, `../../../test-fixtures/declarations/${name}.php`), 'utf8'),
  ),
];
const PIECES =
  String.raw`' " { } ( ) [ ] #[ /** */ // <<<X ?> <?php , ; :: => . \ $ @ static class function use new const 09 namespace`.split(
    ' ',
  );

function assertRangesInside(value: unknown, text: string, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  if ('start' in value && !(value.start >= 0 && value.start <= value.end && value.end <= text.length)) {
    assert.fail(
      `${value.start}..${value.end} of ${Object.keys(value)} is no range in ${JSON.stringify(text)}`,
    );
  }
  for (const child of Object.values(value)) assertRangesInside(child, text, seen);
}

function read(text: string) {
  const file = scanPhpFile('/a.php', text);
  const annotations = file.classes.map(
    ({ docblock, scope }) => docblock && readAnnotations(docblock, [scope]),
  );
  const methods = file.classes.flatMap((summary) => summary.methods);
  const readOnDemand = methods.map((method) => [
    method.nameSpan,
    method.parameters,
    method.returnType,
    method.body,
  ]);
  assertRangesInside([file, annotations, readOnDemand], text);
}

describe('damaged PHP', () => {
  it('gives ranges inside every prefix', () => {
    for (const text of TEXTS)
      for (let length = 0; length <= text.length; length++) read(text.slice(0, length));
  });

  it('gives ranges inside mutated text', () => {
    const edit = fc.tuple(fc.noBias(fc.nat(5000)), fc.nat(6), fc.constantFrom('', ' ', '\n', ...PIECES));
    fc.assert(
      fc.property(
        fc.constantFrom(...TEXTS),
        fc.array(edit, { minLength: 1, maxLength: 8 }),
        (original, edits) =>
          read(
            edits.reduce((text, [place, removed, inserted]) => {
              const at = place % text.length;
              return text.slice(0, at) + inserted + text.slice(at + removed);
            }, original),
          ),
      ),
      { seed: 1, numRuns: Number(process.env.JMS_LENS_CASES ?? 2000) },
    );
  });
});
