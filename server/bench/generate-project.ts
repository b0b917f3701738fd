import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Field {
  readonly name: string;
  readonly phpType: string;
  readonly type: string;
}

const CLASSES_PER_MODULE = 50;
/** Half of the classes have attributes, three in ten annotations, and one in ten each YAML and XML. */
const SPELLINGS = [...Array(5).fill('attribute'), ...Array(3).fill('annotation'), 'yaml', 'xml'];

const moduleOf = (index: number) => `Module${Math.floor(index / CLASSES_PER_MODULE)}`;
const classOf = (index: number) => `App\\${moduleOf(index)}\\Model${index}`;

/** Each class refers to two others of its module, so that previews are equally large at every size. */
function fieldsOf(index: number): Field[] {
  const first = index - (index % CLASSES_PER_MODULE);
  const [parent, sibling] = [first + Math.floor((index - first) / 4), first];
  return [
    { name: 'title', phpType: 'string', type: 'string' },
    { name: 'unitPrice', phpType: 'float', type: 'float' },
    { name: 'quantity', phpType: 'int', type: 'int' },
    { name: 'published', phpType: 'bool', type: 'bool' },
    { name: 'createdAt', phpType: '\\DateTimeImmutable', type: "DateTimeImmutable<'Y-m-d'>" },
    { name: 'labels', phpType: 'array', type: 'array<string, string>' },
    { name: 'parent', phpType: `Model${parent}`, type: classOf(parent) },
    { name: 'related', phpType: 'array', type: `array<${classOf(sibling)}>` },
  ];
}

function property({ name, phpType, type }: Field, spelling: string): string {
  const mapping = {
    attribute: `    #[JMS\\Type('${type.replaceAll("'", "\\'")}')]\n    #[JMS\\Groups(['list', 'details'])]\n`,
    annotation: `    /**\n     * @JMS\\Type("${type}")\n     * @JMS\\Groups({"list", "details"})\n     */\n`,
  }[spelling];
  return `${mapping ?? ''}    private ?${phpType} $${name} = null;\n`;
}

function accessors({ name, phpType }: Field): string {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  return `    public function get${suffix}(): ?${phpType}
    {
        return $this->${name};
    }

    public function set${suffix}(?${phpType} $${name}): self
    {
        $this->${name} = $${name};

        return $this;
    }
`;
}

function phpClass(index: number, spelling: string): string {
  const fields = fieldsOf(index);
  const imports =
    spelling === 'yaml' || spelling === 'xml' ? '' : 'use JMS\\Serializer\\Annotation as JMS;\n';
  const members = [...fields.map((field) => property(field, spelling)), ...fields.map(accessors)];
  return `<?php

namespace App\\${moduleOf(index)};

use App\\Entity;
${imports}
class Model${index} extends Entity
{
${members.join('\n')}}
`;
}

function yamlMapping(index: number): string {
  const entries = fieldsOf(index).map(
    ({ name, type }) => `    ${name}:\n      type: ${type}\n      groups: [list, details]\n`,
  );
  return `${classOf(index)}:\n  properties:\n${entries.join('')}`;
}

function xmlMapping(index: number): string {
  const entries = fieldsOf(index).map(
    ({ name, type }) =>
      `    <property name="${name}" type="${type.replaceAll('<', '&lt;')}" groups="list,details"/>\n`,
  );
  return `<?xml version="1.0"?>\n<serializer>\n  <class name="${classOf(index)}">\n${entries.join('')}  </class>\n</serializer>\n`;
}

const SHARED_FILES = {
  'composer.json': JSON.stringify({
    require: { 'jms/serializer': '^3.32', 'doctrine/annotations': '^2.0', 'symfony/yaml': '^5.4' },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config/serializer' } }),
  'src/Entity.php':
    '<?php\n\nnamespace App;\n\nabstract class Entity\n{\n    protected ?int $id = null;\n}\n',
};

/** Writes a project of mapped classes with no fault in it. */
export function generateProject(root: string, classCount: number): void {
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  for (const [path, text] of Object.entries(SHARED_FILES)) write(path, text);
  for (let index = 0; index < classCount; index++) {
    const spelling = SPELLINGS[index % SPELLINGS.length];
    const mappingPath = `config/serializer/${moduleOf(index)}.Model${index}`;
    write(`src/${moduleOf(index)}/Model${index}.php`, phpClass(index, spelling));
    if (spelling === 'yaml') write(`${mappingPath}.yml`, yamlMapping(index));
    if (spelling === 'xml') write(`${mappingPath}.xml`, xmlMapping(index));
  }
}
