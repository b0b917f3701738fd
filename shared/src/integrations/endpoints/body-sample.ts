import { PLACEHOLDER } from '../../serializer/notes';
import { classesOf, hasUnknown } from './bodies';
import type { Body } from './model';

const EXAMPLES = { string: '"text"', int: '1', float: '1.5', bool: 'true' };

/** A sample of a literal array, with a generated one for each object in it. */
export function sampleOf(body: Body, sample: (type: string) => string, ids = { count: 0 }): string {
  const nested = (inner: Body): string => sampleOf(inner, sample, ids).replaceAll('\n', '\n  ');
  switch (body.kind) {
    case 'unknown':
      return JSON.stringify(PLACEHOLDER);
    case 'plain':
      return body.example !== undefined
        ? JSON.stringify(body.example)
        : body.type
          ? EXAMPLES[body.type]
          : JSON.stringify(PLACEHOLDER);
    case 'class': {
      const suffix = ids.count++ > 0 ? `-${ids.count}` : '';
      return sample(body.className)
        .trimEnd()
        .replace(/("@(?:id|ref)": "[^"]*)"/g, `$1${suffix}"`);
    }
    case 'list':
      return body.isMap ? `{\n  "key": ${nested(body.item)}\n}` : `[\n  ${nested(body.item)}\n]`;
    case 'record':
      return `{\n${body.fields.map(({ key, value }) => `  ${JSON.stringify(key)}: ${nested(value)}`).join(',\n')}\n}`;
    case 'union':
      return sampleOf(
        body.options.find((option) => classesOf(option).length > 0 && !hasUnknown(option)) ??
          body.options[0] ?? { kind: 'unknown' },
        sample,
        ids,
      );
  }
}
