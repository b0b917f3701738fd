import { MAX_FILE_SIZE } from '../../../src/project/project';
import { lines, r, XML } from '../case';
import { aboveClass, inClass, inFile, inMethod, mappingFile, members, type Stage } from './stage';

const declaring = (namespace: string, code: string) => ({
  [`src/${namespace}/${/(?:class|enum) (\w+)/.exec(code)[1]}.php`]: `<?php namespace App\\${namespace}; ${code}`,
});
const HARBOUR = { head: r`use App\Geo\Harbour;`, files: declaring('Geo', 'class Harbour {}') };
const ENUMS = {
  config: { enumSupport: true },
  files: {
    ...declaring('Fleet', 'enum Hull { case Steel; }'),
    ...declaring('Fleet', 'class Ferry {}'),
    ...declaring('Geo', 'enum Tide { case Ebb; }'),
  },
};
const READ = { deserialized: true };
const CAR = { Car: 'class Car extends A {}' };
const withoutImports: Stage = (example) => inFile(members(example), {}, [r`JMS\Serializer\Annotation\Type`]);
const ofProperty: Stage = (example) => ({
  php: 'public $v;',
  yaml: `properties:\n  v:\n${example.replace(/^/gm, '    ')}`,
});
const withPhp =
  (php: string, language = 'yaml'): Stage =>
  (example) => ({ php, [language]: example });

export const stages: Record<string, Stage> = {
  'unknown-class': inClass(HARBOUR),
  'short-class-name': inClass(HARBOUR),
  'class-wrong-case': inClass({ files: declaring('Crew', 'class Sailor {}') }),
  'uid-parameters': inClass({
    head: r`use Symfony\Component\Uid\Uuid;`,
    require: { 'jms/serializer-bundle': '^5.5' },
  }),
  'type-contradicts-var': inClass(HARBOUR),
  'docblock-type': inClass({ ...HARBOUR, config: { docblockTypes: true } }),
  'enum-missing-class': inClass(ENUMS),
  'enum-not-an-enum': inClass(ENUMS),
  'enum-parameters': inClass(ENUMS),
  'missing-type': inClass(READ),
  'type-not-instantiable': inClass({
    ...READ,
    head: r`use Doctrine\Common\Collections\Collection;`,
    classes: { Sailor: 'class Sailor {}' },
  }),
  'xml-collection-type': inClass({ ...READ, request: XML }),
  'date-format-unreadable': inClass(READ),
  'union-unreadable': inClass({ ...READ, classes: { Car: 'class Car {}', Van: 'class Van {}' } }),
  'annotation-not-imported': withoutImports,
  'attribute-not-imported': withoutImports,
  'attribute-on-php-7': inClass({ require: { php: '^7.4' } }),
  'missing-constant': inClass({ classes: { Audience: "class Audience { const PUBLIC = 'public'; }" } }),
  'symfony-serializer-option': inClass({ php: "#[Type('int')] public $id;" }),
  'mapping-file-syntax': withPhp('public $tags;', 'xml'),
  'unknown-key': (example) => ({
    php: 'public $grams;',
    yaml: `properties:\n${example.replace(/^/gm, '  ')}`,
  }),
  'invalid-option-value': ofProperty,
  'mapping-shadows-attributes': (example) => ({
    classes: {
      Cake: `class Cake { ${example.includes('#[') ? r`#[JMS\SerializedName('layers')]` : ''} public $tiers; }`,
    },
    files: { 'map/Cake.yml': example },
  }),
  'mapping-extension-case': mappingFile({ classes: { Till: 'class Till {}' } }),
  'file-encoding': (example) => ({
    files: {
      'map/A.xml': Buffer.from(`${example}\n<serializer><class name="App\\A"/></serializer>`, 'latin1'),
    },
  }),
  'file-too-large': (example) => ({
    files: { 'jms-lens.json': example, 'src/Generated/Huge.php': Buffer.alloc(MAX_FILE_SIZE + 1, ' ') },
  }),
  'accessor-order-unknown-property': aboveClass('class A { public $gateNumber; }'),
  'duplicate-property-entry': withPhp('public $pin;', 'xml'),
  'empty-version-range': ofProperty,
  'inherited-property-mapped-in-child': mappingFile({
    classes: { Ware: 'class Ware { public $costCents; }', Bun: 'class Bun extends Ware {}' },
  }),
  'unknown-property': withPhp('public $bankAccount;'),
  'missing-accessor': inClass({ php: 'public function getBunks() {}' }),
  'missing-callback-method': withPhp('function recount() {}'),
  'missing-virtual-method': withPhp('function getCapacity() {}'),
  'discriminator-field-conflict': aboveClass('class Card extends Tender {}'),
  'discriminator-incomplete': (example) => ({ head: 'abstract class A', yaml: example, classes: CAR }),
  'discriminator-missing-class': aboveClass('abstract class A {}', { classes: CAR }),
  'discriminator-overwritten': aboveClass(lines`
    #[Discriminator(field: 'kind', map: ['van' => Van::class])]
    abstract class Vehicle {}
    class Van extends Motor {}
  `),
  'discriminator-unlisted-subclass': aboveClass('class Buoy extends Mark {}'),
  'discriminator-unrelated-class': aboveClass(lines`
    #[Discriminator(field: 'kind', map: ['camper' => Camper::class])]
    abstract class Vehicle {}
  `),
  'expression-unknown-variable': aboveClass('class A { public $serial; }'),
  'expression-unknown-function': inClass({ php: 'public $stops;' }),
  'expression-missing-method': aboveClass('class A { function getId() {} }'),
  'expression-missing-property': inClass({ php: 'private $hidden; function isHidden() {}' }),
  'condition-not-boolean': inClass({ php: 'function getStock(): int {}' }),
  'condition-without-object': inClass({ ...READ, php: 'function isDraft() {}' }, 'public int $v;'),
  'context-reused': inMethod('SerializerInterface $serializer, array $rows'),
  'group-near-miss': inMethod(''),
  'added-field-lost': inMethod('$visitor'),
  'invalid-xml-name': aboveClass('class A {}'),
};
