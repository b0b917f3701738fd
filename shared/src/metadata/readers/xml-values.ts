import type { XmlAttribute } from '../../formats/xml-tree';
import { sliceMapped, sourceSpan } from '../../text/mapped-string';
import type { ArrayNode, StringNode, ValueNode } from '../../text/value-node';
import type { Option, OptionId } from '../catalogue/option';
import { checkChoice } from './choices';
import type { FileReading } from './file-reading';

/** Only these take `True` or `TRUE` for true. */
const CASE_INSENSITIVE = new Set<OptionId>(['exclude', 'expose', 'skipWhenEmpty', 'readOnly', 'inline']);

export function splitAtCommas({ start, end, string }: StringNode): ArrayNode {
  let offset = 0;
  const entries = string.text.split(',').map((piece) => {
    const from = offset + piece.length - piece.trimStart().length;
    offset += piece.length + 1;
    const item = sliceMapped(string, { start: from, end: from + piece.trim().length });
    return { value: { kind: 'string', ...sourceSpan(item), string: item } satisfies StringNode };
  });
  return { kind: 'array', start, end, entries };
}

function decodeBoolean(reading: FileReading, option: Option, { start, end, string }: StringNode): ValueNode {
  const { text } = string;
  const value = (CASE_INSENSITIVE.has(option.id) ? text.toLowerCase() : text) === 'true';
  if (!value && !/^(false|0|no|off)$/i.test(text)) {
    const message = `JMS takes only "true" as true, so "${text}" means false.`;
    reading.report('invalid-value', sourceSpan(string), text, message, { candidates: ['true', 'false'] });
  }
  return { kind: 'scalar', start, end, value };
}

/** XML has only text: gives an attribute's value the shape that it has in the other spellings. */
export function decodeXmlValue(
  reading: FileReading,
  option: Option,
  { name, value }: XmlAttribute,
): ValueNode {
  if (option.shape === 'boolean') return decodeBoolean(reading, option, value);
  if (option.shape === 'groups' || option.shape === 'properties') return splitAtCommas(value);
  if (option.shape === 'integer' && !/^\s*\d+\s*$/.test(value.string.text)) {
    reading.report(
      'invalid-value',
      sourceSpan(value.string),
      value.string.text,
      `"${name}" must be a whole number.`,
    );
  }
  if (value.string.text) checkChoice(reading, option, value);
  return value;
}
