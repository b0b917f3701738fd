import type { Expression, ExpressionOf, Statement } from '../../php/ast';
import { methodBody } from '../../php/code/parse-code';
import { walk } from '../../php/code/walk';
import { mayMention } from '../../project/files/mentions';
import { isTestCode } from '../../setup/test-code';
import { NONE } from '../../text/lists';
import { locate } from '../../text/span';
import { editFix } from '../fixes/replace';
import type { CheckedFile, Finding, Rule } from '../rule';

const STATIC_PROPERTY = 'JMS\\Serializer\\Metadata\\StaticPropertyMetadata';

const mayAddField = mayMention('StaticPropertyMetadata');

export const addedFieldLost: Rule = {
  code: 'added-field-lost',
  severity: 'warning',
  what: 'A field that a listener adds with its value in `StaticPropertyMetadata`, and with `null` for `visitProperty()`.',
  why: '`visitProperty()` writes its second argument and never asks the metadata, so the field is left out or null.',
  example: {
    language: 'php',
    wrong: "$visitor->visitProperty(new StaticPropertyMetadata('', 'stamp', 'paid'), null);",
    right: "$visitor->visitProperty(new StaticPropertyMetadata('', 'stamp', null), 'paid');",
  },
  check(file) {
    const { project, path, text } = file;
    if (!mayAddField(project, path) || !text.includes('StaticPropertyMetadata') || isTestCode(project, path))
      return NONE;
    return (project.files.php(path)?.classes ?? []).flatMap((source) =>
      source.methods.flatMap((method) =>
        text.slice(method.start, method.end).includes('visitProperty')
          ? lostIn(file, methodBody(source, method))
          : [],
      ),
    );
  },
};

function argumentOf(
  { arguments: all }: ExpressionOf<'new' | 'method-call'>,
  position: number,
  name: string,
): Expression | undefined {
  return (all.find((each) => each.name === name) ?? (all[position]?.name ? undefined : all[position]))?.value;
}

function isNullLiteral(expression: Expression | undefined): boolean {
  return expression?.kind === 'scalar' && expression.value === null;
}

function lostIn({ path, text }: CheckedFile, body: readonly Statement[]): Finding[] {
  const findings: Finding[] = [];
  const assigned = new Map<string, Expression>();
  walk(body, (node) => {
    if (node.kind === 'assign' && node.target.kind === 'variable') assigned.set(node.target.name, node.value);
    if (node.kind !== 'method-call' || node.name !== 'visitProperty') return;
    const [first, written] = [argumentOf(node, 0, 'metadata'), argumentOf(node, 1, 'v')];
    const metadata = first?.kind === 'variable' ? assigned.get(first.name) : first;
    if (
      !written ||
      !isNullLiteral(written) ||
      metadata?.kind !== 'new' ||
      metadata.class.resolved !== STATIC_PROPERTY
    )
      return;
    const value = argumentOf(metadata, 2, 'fieldValue');
    if (!value || isNullLiteral(value)) return;
    const swap = [
      { start: value.start, end: value.end, newText: 'null' },
      { start: written.start, end: written.end, newText: text.slice(value.start, value.end) },
    ];
    findings.push({
      location: locate(path, written),
      message:
        'visitProperty() writes its second argument, not the value in the metadata, so this field is left out or null. Pass the value here.',
      fixes: () => (metadata === first ? [editFix('Pass the value to visitProperty()', path, swap)] : []),
    });
  });
  return findings;
}
