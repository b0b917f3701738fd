/** Generates docs/rules.md from the rules themselves: `npx tsx .scripts/rules-manual.ts`. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ruleGroups } from '../shared/src/integrations/rules';
import type { Rule, RuleGroup } from '../shared/src/rules/rule';

export const MANUAL = join(__dirname, '../docs/rules.md');

const INTRODUCTION = `<!-- Generated from the rules by \`npx tsx .scripts/rules-manual.ts\`. Do not edit. -->

# Rules

The editor and \`jms-lens check\` report the same diagnostics. Each has the code of one of the rules below.

| Severity | Meaning |
| --- | --- |
| error | JMS throws, or PHP fails, when the mapping is used. |
| warning | JMS goes on, but ignores what was written or loses data. |
| info, hint | Advice, or something that reading the code cannot settle. |

A rule's severity is that of its usual case. A mistake that matters only when deserializing is just a warning on a read-only property. What is unknown, such as a class of a package that is not installed, is not an error or a warning. The one exception is a type that is one letter off a built-in one, such as \`strng\`: it is an error even where a package may add handlers that cannot be seen.

## Changing and suppressing rules

\`jms-lens.json\` gives a rule one severity for all its cases, or turns it off:

\`\`\`json
{ "rules": { "unknown-key": "error", "policy-not-inherited": "off" } }
\`\`\`

A comment suppresses the rules that it names, or all rules if it names none. Put a reason after \`--\`, or in XML after a colon.

| Comment | Covers |
| --- | --- |
| \`// jms-lens-ignore unknown-type\` on a line of its own in PHP, or the same words in a docblock | the attributes, docblock and name of the declaration that follows, or else the next line |
| \`# jms-lens-ignore unknown-key\` on a line of its own in YAML | the next line, and the rest of a text that starts there |
| \`<!-- jms-lens-ignore unknown-property -->\` on a line of its own in XML | the opening tag on the next line |
| any of these after code | its own line |
| \`jms-lens-ignore-file unknown-key, unknown-type\` in any comment | the whole file |

Most rules offer quick fixes. \`jms-lens check --fix\` applies the safe ones, which need no guess, such as removing a leading backslash.
`;

function overview(): string {
  const rows = ruleGroups.flatMap(({ title, rules }) =>
    rules.map(({ code, severity }) => `| ${title} | [${code}](#${code}) | ${severity} |`),
  );
  return ['## All rules', '', '| Topic | Rule | Severity |', '| --- | --- | --- |', ...rows].join('\n');
}

function section({ code, severity, what, why, example }: Rule): string {
  const block = (source: string): string => `\`\`\`${example.language}\n${source}\n\`\`\``;
  const text = `${what} ${why}`;
  return [
    `### ${code}`,
    `Severity: ${severity}.`,
    text,
    block(example.wrong),
    'Write instead:',
    block(example.right),
  ].join('\n\n');
}

function chapter({ title, rules }: RuleGroup): string {
  return [`## ${title}`, ...rules.map(section)].join('\n\n');
}

export async function rulesManual(): Promise<string> {
  const text = [INTRODUCTION, overview(), ...ruleGroups.map(chapter)].join('\n\n');
  return format(text, { ...(await resolveConfig(MANUAL)), filepath: MANUAL });
}

if (require.main === module) void rulesManual().then((text) => writeFileSync(MANUAL, text));
