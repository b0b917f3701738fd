import type { Thrown } from '../../../metadata/declaration';
import { asText, phpTypeOf } from '../../../metadata/declared-values';
import { annotationException, typeError } from '../../../metadata/exceptions';
import type { PhpFile } from '../../../php/summary';
import { computedString, keyOf, type Entry, type ObjectNode, type ValueNode } from '../../../text/value-node';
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

function unknownProperty(
  { spelling, className, file }: AnnotationReading,
  name: string,
  { nameSpan }: ObjectNode,
  key: string,
): Thrown {
  const annotation = `${ANNOTATION_NAMESPACE}\\${name}`;
  const message = `Unknown property "${key}" on annotation "${annotation}".`;
  if (spelling === 'attribute')
    return { exception: 'JMS\\Serializer\\Exception\\InvalidArgumentException', message };
  const what = `the annotation @${file.text.slice(nameSpan.start, nameSpan.end)} declared on class ${className}`;
  return annotationException('Creation', `An error occurred while instantiating ${what}: "${message}".`);
}

/** The argument as its parameter takes it; undefined for null, and where PHP refuses it. */
function accepted(
  site: AnnotationReading,
  annotation: string,
  name: string,
  value: ValueNode,
): ValueNode | undefined {
  const type = TYPES.get(name);
  if (type === undefined || value.kind === 'unknown') return unlessNull(value);
  const [given, wanted] = [phpTypeOf(value), type.replace('?', '')];
  if (given.toLowerCase() === wanted.toLowerCase()) return value;
  if (given === 'null' && type !== wanted) return undefined;
  // `strict_types` reaches the attribute itself, but not a `new` among its arguments.
  const text = site.file.strictTypes && annotation.startsWith('Relation') ? undefined : asText(value);
  if (text !== undefined && wanted === 'string') return computedString(text, value);
  if (text !== undefined && wanted === 'int' && !Number.isNaN(parseFloat(text))) return value;
  const position = (ANNOTATION_PARAMETERS.get(annotation)?.indexOf(name) ?? 0) + 2;
  const method = `${ANNOTATION_NAMESPACE}\\${annotation}::__construct`;
  site.reading.wrongType(value, name, { method, position, name, type });
  return undefined;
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
    else if (entry.key?.kind !== 'unknown') refuse(entry, key, unknownProperty(site, name, use, key));
  };

  if (site.spelling === 'annotation') {
    for (const entry of valuesOfAnnotation(use)) bindValue(entry, keyOf(entry) ?? 'value');
    return bound;
  }
  use.entries.forEach((entry, position) => {
    const key = keyOf(entry) ?? ['values', ...parameters][position];
    if (key === undefined) return;
    if (key === 'values' || parameters.includes(key)) bound.set(key, accepted(site, name, key, entry.value));
    else refuse(entry, key, { exception: 'Error', message: `Unknown named parameter $${key}` });
  });
  const values = bound.get('values');
  if (values?.kind !== 'array') {
    if (values) bindValue({ value: values }, 'value');
  } else if (values.entries.some(({ key }) => !key)) {
    const message = `${name} takes a list only by name: write "${parameters[0]}: …".`;
    site.reading.report('argument-type', values, 'array', message, {
      candidates: parameters.slice(0, 1),
      thrown: typeError('property_exists(): Argument #2 ($property) must be of type string, int given'),
    });
  } else {
    for (const entry of values.entries) bindValue(entry, keyOf(entry) ?? '');
  }
  return bound;
}
