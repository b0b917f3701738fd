import type { Thrown } from '../../../metadata/declaration';
import { annotationException } from '../../../metadata/exceptions';
import { keyOf, type Entry, type ObjectNode, type ValueNode } from '../../../text/value-node';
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
}

export type Arguments = ReadonlyMap<string, ValueNode | undefined>;

function unknownProperty({ spelling, className }: AnnotationReading, name: string, key: string): Thrown {
  const annotation = `${ANNOTATION_NAMESPACE}\\${name}`;
  const message = `Unknown property "${key}" on annotation "${annotation}".`;
  if (spelling === 'attribute')
    return { exception: 'JMS\\Serializer\\Exception\\InvalidArgumentException', message };
  const what = `the annotation @${annotation} declared on class ${className}`;
  return annotationException('Creation', `An error occurred while instantiating ${what}: "${message}".`);
}

/** Doctrine hands over all arguments as `$values`, the unnamed ones under `value`. */
function valuesOfAnnotation({ entries, start, end }: ObjectNode): Entry[] {
  const unnamed = entries.filter(({ key }) => !key);
  const list: Entry[] = [{ value: { kind: 'array', start, end, entries: unnamed } }];
  return [...entries.filter(({ key }) => key), ...(unnamed.length > 1 ? list : unnamed)];
}

/** The arguments by parameter name, as the annotation's constructor stores them. */
export function bindArguments(site: AnnotationReading, name: string, use: ObjectNode): Arguments {
  const parameters = ANNOTATION_PARAMETERS.get(name) ?? [];
  const bound = new Map<string, ValueNode | undefined>();
  const refuse = ({ key, value }: Entry, word: string, thrown: Thrown): void =>
    site.reading.report('unknown-argument', key ?? value, word, `${name} has no argument "${word}".`, {
      candidates: parameters,
      thrown,
    });
  const bindValue = (entry: Entry, key: string): void => {
    const parameter = key === 'value' ? parameters[0] : parameters.find((each) => each === key);
    if (parameter) bound.set(parameter, unlessNull(entry.value));
    else if (entry.key?.kind !== 'unknown') refuse(entry, key, unknownProperty(site, name, key));
  };

  if (site.spelling === 'annotation') {
    for (const entry of valuesOfAnnotation(use)) bindValue(entry, keyOf(entry) ?? 'value');
    return bound;
  }
  use.entries.forEach((entry, position) => {
    const key = keyOf(entry) ?? ['values', ...parameters][position];
    if (key === undefined) return;
    if (key === 'values' || parameters.includes(key)) bound.set(key, unlessNull(entry.value));
    else refuse(entry, key, { exception: 'Error', message: `Unknown named parameter $${key}` });
  });
  const values = bound.get('values');
  if (values?.kind !== 'array') {
    if (values) bindValue({ value: values }, 'value');
  } else if (values.entries.some(({ key }) => !key)) {
    site.reading.wrongType(values, 'values', `an array with keys, or be named "${parameters[0]}:"`);
  } else {
    for (const entry of values.entries) bindValue(entry, keyOf(entry) ?? '');
  }
  return bound;
}
