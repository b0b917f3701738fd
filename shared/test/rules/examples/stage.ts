import { annotationSignatures } from '../../../src/metadata/catalogue';
import type { RuleExample } from '../../../src/rules/rule';
import { lines, type Project, r } from '../case';

/** Puts the wrong or the right example of a rule into a project that has what it names. */
export type Stage = (example: string) => Project;

const USE = /^use [\w\\]+\\.*;\n+/gm;
const IMPORTS = [
  r`JMS\Serializer\Annotation as JMS`,
  ...annotationSignatures
    .filter(({ replacement }) => !replacement)
    .map(({ name }) => `JMS\\Serializer\\Annotation\\${name}`),
];

/** A file of the namespace `App`. It imports JMS's annotations, unless other `imports` are given. */
export function source(code: string, imports = IMPORTS): string {
  const all = new Set([
    ...imports.map((name) => `use ${name};`),
    ...(code.match(USE) ?? []).map((use) => use.trim()),
  ]);
  return ['<?php', 'namespace App;', ...all, code.replace(USE, '')].join('\n');
}

/** Members of the class `A`. An example that ends with an attribute or a docblock gets `property` below it. */
export function members(example: string, property = 'public $v;'): string {
  const isOpen = /(?:\]|\*\/)(?: +\/\/.*)?$/.test(example);
  const uses = example.match(USE)?.join('') ?? '';
  return `${uses}class A {\n${example.replace(USE, '')}\n${isOpen ? property : ''}\n}`;
}

export const inFile = (code: string, more: Project = {}, imports = IMPORTS): Project => ({
  ...more,
  files: { 'src/A.php': source(code, imports), ...more.files },
});

export const inClass =
  (more: Project = {}, property?: string): Stage =>
  (example) =>
    inFile(`${more.head ?? ''}\n${members(`${more.php ?? ''}\n${example}`, property)}`, more);

export const aboveClass =
  (declaration: string, more: Project = {}): Stage =>
  (example) =>
    inFile(`${more.head ?? ''}\n${example}\n${declaration}`, more);

export const inMethod =
  (parameters: string): Stage =>
  (example) =>
    inFile(
      lines`
        use JMS\Serializer\Metadata\StaticPropertyMetadata;
        use JMS\Serializer\SerializationContext;
        use JMS\Serializer\SerializerBuilder;
        use JMS\Serializer\SerializerInterface;
        class A {
            function run(${parameters}) {
                ${example}
            }
        }
      `,
    );

/** A mapping file, which the comment on the example's first line names. */
export const mappingFile =
  (more: Project): Stage =>
  (example) => ({
    config: { metadataDirs: { App: 'config/serializer' } },
    ...more,
    files: { [`config/serializer/${/(\w[\w.]*\.yml)/i.exec(example)[1]}`]: example, ...more.files },
  });

/** For a rule without a stage of its own. */
export function usualStage({ language }: RuleExample): Stage {
  if (language === 'json') return (example) => ({ files: { 'jms-lens.json': example } });
  if (language !== 'php') return (example) => ({ [language]: example });
  return (example) => (/^(?:abstract )?class /m.test(example) ? inFile(example) : inClass()(example));
}
