import assert from 'node:assert/strict';
import { recorded, runPhp } from '../support/oracle';
import { generatedTypes, ourReading, RECORDING } from './generated';

const SCRIPT = String.raw`
  $plain = function ($value) use (&$plain) {
    if (is_array($value)) return array_map($plain, $value);
    if (is_int($value)) return ['int' => (string) $value];
    return is_float($value) ? ['float' => bin2hex(pack('d', $value))] : $value;
  };
  return array_map(function ($text) use ($plain) {
    try {
      $type = (new JMS\Serializer\Type\Parser())->parse($text);
      return json_encode($plain($type), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES);
    } catch (Throwable $error) {
      return get_class($error) . ': ' . $error->getMessage();
    }
  }, $input);`;

describe("readType against JMS's parser", () => {
  it('agrees on generated strings', () => {
    const texts = generatedTypes(30_000);
    const readings = runPhp(SCRIPT, texts);
    // After an open quote PHP drops one byte, which can be a part of a character; we drop the character.
    const isComparable = (index) => !readings[index].includes('\ufffd');
    for (const [index, text] of texts.entries()) {
      if (isComparable(index)) assert.equal(ourReading(text), readings[index], JSON.stringify(text));
    }
  });

  it('has a current recording', () => {
    const texts = generatedTypes(600);
    recorded(RECORDING, () => runPhp(SCRIPT, texts).map((reading, index) => [texts[index], reading]));
  });
});
