import { writeFiles } from './files';
import { CLASSES_PER_ACTION, controller, ROUTES } from './generate-controllers';
import { git } from './processes';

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
    require: {
      'jms/serializer': '^3.32',
      'doctrine/annotations': '^2.0',
      'symfony/routing': '^5.4',
      'symfony/yaml': '^5.4',
    },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config/serializer' } }),
  'config/routes.yaml': ROUTES,
  'src/Entity.php':
    '<?php\n\nnamespace App;\n\nabstract class Entity\n{\n    protected ?int $id = null;\n}\n',
};

function filesOfClass(index: number): Record<string, string> {
  const spelling = SPELLINGS[index % SPELLINGS.length];
  const mappingPath = `config/serializer/${moduleOf(index)}.Model${index}`;
  return {
    [`src/${moduleOf(index)}/Model${index}.php`]: phpClass(index, spelling),
    ...(spelling === 'yaml' && { [`${mappingPath}.yml`]: yamlMapping(index) }),
    ...(spelling === 'xml' && { [`${mappingPath}.xml`]: xmlMapping(index) }),
  };
}

function commit(root: string, message: string): void {
  if (!git(root, 'add', '.') || !git(root, 'commit', '--no-verify', '-m', message))
    throw new Error('The generated projects need git.');
}

/** Writes a git repository of mapped classes and controllers with no fault in it. Its last commit renames a key. */
export function generateProject(root: string, classCount: number): void {
  writeFiles(root, SHARED_FILES);
  const indexes = Array.from({ length: classCount }, (_, index) => index);
  for (const index of indexes) writeFiles(root, filesOfClass(index));
  for (let first = 0; first < classCount; first += CLASSES_PER_MODULE) {
    const name = `${moduleOf(first)}Controller`;
    const shown = indexes
      .slice(first, first + CLASSES_PER_MODULE)
      .filter((index) => index % CLASSES_PER_ACTION === 0);
    writeFiles(root, { [`src/Controller/${name}.php`]: controller(name, shown.map(classOf)) });
  }
  git(root, 'init');
  for (const [path, text] of Object.entries(filesOfClass(0)))
    writeFiles(root, { [path]: text.replaceAll('$title', '$headline') });
  commit(root, 'Start');
  writeFiles(root, filesOfClass(0));
  commit(root, 'Rename a key');
  git(root, 'repack', '-a', '-d', '--window=0');
}
