import { isTimeZone } from '../../runtime/date/zones';
import { type BundleKey, isKeyAvailable } from '../../setup/bundle/keys';
import { jsonFlagNames, jsonFlagsOf } from '../../setup/bundle/options';
import { optionAt } from '../../setup/symfony/config-block';
import { BUNDLE, versionsOf } from '../../setup/versions';
import { locate } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import { entriesOf, isNull, itemsOf, textOf, type ValueNode } from '../../text/value-node';
import { alternatives } from '../advice/wording';
import { replaceValue } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { type WrittenOption, writtenOptions } from './bundle-options';

interface ValueFault {
  readonly node: ValueNode;
  /** Completes a sentence that starts with the option's name. */
  readonly text: string;
  readonly suggestion?: string;
}

export const bundleInvalidValue: Rule = {
  code: 'bundle-invalid-value',
  severity: 'error',
  what: 'A value under `jms_serializer` that the bundle refuses.',
  why: 'Symfony refuses to build the container, or the handler that gets the value throws.',
  example: {
    language: 'yaml',
    wrong: 'jms_serializer:\n    visitors:\n        json_serialization: { options: JSON_PRETTY }',
    right: 'jms_serializer:\n    visitors:\n        json_serialization: { options: JSON_PRETTY_PRINT }',
  },
  check: whenAny(writtenOptions, function* (options, file) {
    for (const option of options) {
      const { key, name, value } = option;
      if (!key || !isKeyAvailable(file.project, key) || !isWrittenOut(value)) continue;
      for (const { node, text, suggestion } of faultsAbout(file, option, key)) {
        yield {
          location: locate(
            file.path,
            node.kind === 'array' ? (node.entries[0]?.key ?? option.nameNode) : node,
          ),
          message: `"${name}" ${text}, so the bundle throws.${didYouMean(suggestion)}`,
          fixes: () => replaceValue(file.path, node, suggestion),
        };
      }
    }
  }),
};

function isWrittenOut(node: ValueNode): boolean {
  return (
    node.kind !== 'unknown' &&
    node.kind !== 'object' &&
    !isNull(node) &&
    !/%[^%\s]+%/.test(textOf(node) ?? '')
  );
}

function faultsAbout(file: CheckedFile, option: WrittenOption, key: BundleKey): ValueFault[] {
  const { name, value: node } = option;
  const unless = (isValid: boolean, text: string): ValueFault[] => (isValid ? [] : [{ node, text }]);
  const isSwitch = node.kind === 'scalar' && typeof node.value === 'boolean';
  switch (key.shape) {
    case 'boolean':
      return unless(isSwitch, 'must be true or false');
    case 'section':
      return unless(
        node.kind === 'array' || isSwitch || (node.kind === 'string' && key.children.has('id')),
        'must hold further options',
      );
    case 'list':
      return unless(
        node.kind === 'array' || isSwitch || name === key.singular || file.path.endsWith('.xml'),
        'must be a list',
      );
    case 'named-sections':
      return node.kind === 'array'
        ? directoryFaults(file, option)
        : unless(isSwitch, 'must hold named items');
    case 'flags':
      return option.parentPath.includes('json') ? itemsOf(node).flatMap(flagFaults) : [];
    case 'scalar':
      return node.kind === 'array'
        ? [{ node, text: 'must be a single value' }]
        : [...versionFaults(file, option), ...scalarFaults(option, key)];
  }
}

function versionFaults(
  { project }: CheckedFile,
  { name, parentPath, value: node }: WrittenOption,
): ValueFault[] {
  const isNumber = name === 'version' && parentPath.includes('default_context') && node.kind === 'scalar';
  return isNumber && (versionsOf(project, BUNDLE)?.lowest.major ?? 0) >= 5
    ? [{ node, text: 'must be a string in quotes' }]
    : [];
}

function scalarFaults({ name, value: node }: WrittenOption, { choices }: BundleKey): ValueFault[] {
  const text = textOf(node);
  if (text === undefined) return [];
  if (choices && !choices.includes(text))
    return [{ node, text: `must be ${alternatives(choices)}`, suggestion: nearest(text, choices) }];
  if (name === 'serialize_null') return [{ node, text: 'must be true or false' }];
  if (name !== 'default_timezone' || isTimeZone(text)) return [];
  return [
    { node, text: 'is not a time zone', suggestion: nearest(text, Intl.supportedValuesOf('timeZone')) },
  ];
}

/** The bundle takes the name of any constant, so only a name that poses as one of PHP's is certainly wrong. */
function flagFaults(node: ValueNode): ValueFault[] {
  const text = textOf(node);
  if (text === undefined || !isWrittenOut(node) || jsonFlagsOf(node) !== undefined) return [];
  if (text.includes('|')) return [{ node, text: 'takes several constants as a list, not joined by "|"' }];
  const suggestion =
    jsonFlagNames().find((flag) => flag.includes(text.toUpperCase())) ?? nearest(text, jsonFlagNames());
  return suggestion || /^JSON_/i.test(text)
    ? [{ node, text: `names ${text}, which is not a constant`, suggestion }]
    : [];
}

function directoryFaults({ project }: CheckedFile, { name, value }: WrittenOption): ValueFault[] {
  if (name !== 'directories') return [];
  const needsNames = (versionsOf(project, BUNDLE)?.lowest.major ?? 0) >= 2;
  const isList = entriesOf(value).every((entry) => !entry.key);
  return entriesOf(value).flatMap(({ value: node }): ValueFault[] => {
    if (!isWrittenOut(node) && node.kind !== 'string') return [];
    if (node.kind !== 'array')
      return /^%[^%]+%$/.test(textOf(node) ?? '')
        ? []
        : [{ node, text: 'needs items with "path" and "namespace_prefix"' }];
    return isList && needsNames && !optionAt(node, 'name')
      ? [{ node, text: 'needs a name for each item' }]
      : [];
  });
}
