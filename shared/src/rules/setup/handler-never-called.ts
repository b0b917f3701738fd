import { fieldOf, type Subscription } from '../../setup/registrations/subscription';
import { locate } from '../../text/span';
import { didYouMean } from '../../text/suggest';
import { textOf, type ValueNode } from '../../text/value-node';
import { handlerTypes } from '../../types/lookup';
import { nearestClass } from '../advice/class-names';
import { replaceValue } from '../fixes/replace';
import type { CheckedFile, Finding, Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const handlerNeverCalled: Rule = {
  code: 'handler-never-called',
  severity: 'warning',
  what: 'A handler for a misspelt class, for a name with a leading backslash, or for a format in upper case.',
  why: 'JMS compares the type and the format as they are written, and registers the handler without complaint. It then writes the object property by property.',
  example: {
    language: 'php',
    wrong: "['type' => '\\App\\Money', 'format' => 'json', 'method' => 'write']",
    right: "['type' => Money::class, 'format' => 'json', 'method' => 'write']",
  },
  check: (file) =>
    subscriptionsIn(file)
      .filter(({ kind }) => kind === 'handler')
      .flatMap((subscription) => unmatchedType(file, subscription) ?? unmatchedFormat(subscription) ?? []),
};

function finding(path: string, node: ValueNode, cause: string, meant: string): Finding {
  return {
    location: locate(path, node),
    message: `${cause}, so this handler is never called.${didYouMean(meant)}`,
    fixes: () => replaceValue(path, node, meant),
  };
}

function unmatchedType({ project, path }: CheckedFile, subscription: Subscription): Finding | undefined {
  const node = fieldOf(subscription, 'type');
  const name = textOf(node);
  if (!node || !name?.includes('\\')) return undefined;
  if (name.startsWith('\\')) return finding(path, node, 'A type has no leading backslash', name.slice(1));
  const meant = project.classes.find(name).status === 'missing' ? nearestClass(project, name) : undefined;
  // Beside a handler for that class, this one is a harmless leftover.
  if (meant === undefined || handlerTypes(project).has(meant)) return undefined;
  // A handler may invent a name that looks like a class's, and mappings then use it.
  const isUsed = project.filesMentioning(name).some((other) => other !== path);
  return isUsed ? undefined : finding(path, node, `The class ${name} does not exist`, meant);
}

function unmatchedFormat(subscription: Subscription): Finding | undefined {
  const node = fieldOf(subscription, 'format');
  const format = textOf(node) ?? '';
  const meant = format.toLowerCase();
  return node && format !== meant && ['json', 'xml'].includes(meant)
    ? finding(subscription.path, node, `JMS has no format "${format}"`, meant)
    : undefined;
}
