import { bindConstructor, type CallSite } from '../../../metadata/readers/argument-binder';
import type { PhpFile } from '../../../php/summary';
import type { ObjectNode, ValueNode } from '../../../text/value-node';
import { unlessNull, type Reading } from './reading';

export const ANNOTATION_NAMESPACE = 'Hateoas\\Configuration\\Annotation';

/** The constructors' parameters after `$values`, which stands for the first of them or holds all by name. */
export const ANNOTATION_PARAMETERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['Relation', ['name', 'href', 'embedded', 'attributes', 'exclusion']],
  ['Route', ['name', 'parameters', 'absolute', 'generator']],
  ['Embedded', ['content', 'type', 'xmlElementName', 'exclusion']],
  ['Exclusion', ['groups', 'sinceVersion', 'untilVersion', 'maxDepth', 'excludeIf']],
  ['RelationProvider', ['name']],
]);

/** The parameters that have a type, which only attributes must meet. */
const TYPES = new Map([
  ['name', '?string'],
  ['generator', '?string'],
  ['type', '?string'],
  ['xmlElementName', '?string'],
  ['attributes', 'array'],
  ['exclusion', `?${ANNOTATION_NAMESPACE}\\Exclusion`],
  ['groups', '?array'],
  ['sinceVersion', '?string'],
  ['untilVersion', '?string'],
  ['maxDepth', '?int'],
  ['excludeIf', '?string'],
]);

/** Which of Hateoas's annotations a full class name is. */
export function annotationNamed(className: string): string | undefined {
  const wanted = className.toLowerCase();
  return [...ANNOTATION_PARAMETERS.keys()].find(
    (name) => `${ANNOTATION_NAMESPACE}\\${name}`.toLowerCase() === wanted,
  );
}

export interface AnnotationReading {
  readonly reading: Reading;
  readonly spelling: 'attribute' | 'annotation';
  readonly className: string;
  readonly file: PhpFile;
}

export type Arguments = ReadonlyMap<string, ValueNode | undefined>;

/** The arguments of one of Hateoas's annotations, by parameter name. */
export function relationArguments(
  { reading, spelling, className, file }: AnnotationReading,
  name: string,
  use: ObjectNode,
): Arguments {
  const site: CallSite = {
    // `strict_types` reaches the attribute itself, but not a `new` among its arguments.
    strictTypes: file.strictTypes && name.startsWith('Relation'),
    description: `class ${className}`,
    report: ({ kind, at, word, message, candidates = [], thrown }) =>
      reading.report(kind, at, word, message, { candidates, thrown }),
  };
  const { nameSpan, entries } = use;
  const written = file.text.slice(nameSpan.start, nameSpan.end);
  const names = ['values', ...(ANNOTATION_PARAMETERS.get(name) ?? [])];
  const bound = bindConstructor(
    site,
    { spelling, written, nameSpan, whole: use, arguments: entries },
    {
      className: `${ANNOTATION_NAMESPACE}\\${name}`,
      parameters: names.map((each) => ({ name: each, type: TYPES.get(each) ?? 'mixed' })),
    },
  );
  return new Map([...bound].map(([key, { value }]) => [key, unlessNull(value)]));
}
