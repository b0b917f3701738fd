import assert from 'node:assert/strict';
import { decodeJson } from '../../src/runtime/json/decode';
import { encodeJson } from '../../src/runtime/json/encode';
import { JsonFlag } from '../../src/runtime/json/flags';
import { jsonLocator } from '../../src/runtime/json/spans';

describe('places in JSON', () => {
  it('tells where each key was written', () => {
    const spans = [];
    const output = encodeJson(decodeJson('{"é":[{"b":1}],"c":2}'), {
      flags: JsonFlag.PRETTY_PRINT,
      onKey: (_container, key, span) => spans.push([key, span]),
    });
    assert.deepEqual(
      spans.map(([key, { start, end }]) => [key, output.slice(start, end)]),
      [
        ['é', '"\\u00e9"'],
        ['b', '"b"'],
        ['c', '"c"'],
      ],
    );
  });

  it('tells where an error is', () => {
    assert.throws(() => decodeJson('{"a": [1, 2,]}'), { message: 'Syntax error', offset: 12 });
    assert.throws(() => decodeJson('["a\tb"]'), { code: 3, offset: 3 });
  });

  it('finds a path, taking the last of two equal keys', () => {
    const text = '{"a": 1, "a": [true, {"7": null}]}';
    const locate = jsonLocator(text);
    const { key, value } = locate(['a', 1n, 7n]);
    assert.deepEqual([text.slice(key.start, key.end), text.slice(value.start, value.end)], ['"7"', 'null']);
    assert.equal(locate(['a', 0n]).key, undefined);
    assert.equal(locate(['b']), undefined);
  });
});
