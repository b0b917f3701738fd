import { escapeFor } from '../../src/text/escape';

export const spellings = ['attribute', 'annotation', 'yaml', 'xml'];

const members = `
    public const STATES = ['d' => 'draft', 'p' => 1.0];
    public const LIMIT = 10;
    public const LIST = 'list';

    public string $title;
    private ?Author $author = null;
    private Suit $suit;
    private static $cache;

    public function getFirstName(): string { return $this->firstName; }
    public function setFirstName(string $name): void { $this->firstName = $name; }
    public function getAuthor(): ?Author { return $this->author; }
    public function isLongerThan(int $length): bool { return true; }
    private function prepare(): void {}
`;

/** What surrounds the class under test. */
export const neighbours = {
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'config' }, enumSupport: true }),
  'src/Suit.php': `<?php namespace App;\nenum Suit: string { case Hearts = 'h'; case Spades = 's'; }`,
  'src/Author.php': `<?php
namespace App;

use JMS\\Serializer\\Annotation as JMS;

class Author
{
    #[JMS\\Groups(['card']), JMS\\Since('2.0')]
    public string $penName;

    #[JMS\\Exclude]
    private string $password;

    public function isActive(): bool { return true; }
}
`,
  'src/Review.php': '<?php namespace App;\nclass Review extends Post {}',
  'src/MoneyHandler.php': `<?php
namespace App;

use JMS\\Serializer\\GraphNavigatorInterface as Navigator;

class MoneyHandler implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface
{
    public static function getSubscribingMethods()
    {
        return [['type' => 'Money', 'format' => 'json', 'direction' => Navigator::DIRECTION_SERIALIZATION, 'method' => 'write']];
    }

    public function write($visitor, $money) { return $this->formatter->format($money); }
}
`,
};

function phpClass(onClass, onProperty) {
  return `<?php
namespace App;

use JMS\\Serializer\\Annotation as JMS;

${onClass}
class Post
{
    ${onProperty}
    private string $firstName;
${members}}
`;
}

export const fileOf = {
  attribute: 'src/Post.php',
  annotation: 'src/Post.php',
  yaml: 'config/Post.yml',
  xml: 'config/Post.xml',
};

/**
 * A project in which `App\Post` is mapped in one spelling. `onProperty` is the source text that maps
 * `$firstName`, and `onClass` that of the class's own options.
 */
export function post(spelling, onProperty, onClass = '') {
  const comment = (text) => (text ? `/** ${text} */` : '');
  const mapping = {
    attribute: () => phpClass(onClass, onProperty),
    annotation: () => phpClass(comment(onClass), comment(onProperty)),
    yaml: () =>
      `App\\Post:\n    ${onClass}\n    properties:\n        firstName:\n            ${onProperty}\n        title:\n            expose: true\n`,
    xml: () =>
      `<serializer>\n    <class name="App\\Post"${/^<|^$/.test(onClass) ? `>${onClass}` : ` ${onClass}>`}\n        <property name="firstName" ${onProperty}/>\n        <property name="title"/>\n    </class>\n</serializer>\n`,
  }[spelling]();
  return { ...neighbours, 'src/Post.php': phpClass('', ''), [fileOf[spelling]]: mapping };
}

const quoted = {
  attribute: (text) => `'${escapeFor(text, 'php-single')}'`,
  annotation: (text) => `"${escapeFor(text, 'docblock')}"`,
  yaml: (text) => `'${escapeFor(text, 'yaml-single')}'`,
  xml: (text) => `"${escapeFor(text, 'xml-double')}"`,
};

// prettier-ignore
const templates = {
  type: ['#[JMS\\Type(%)]', '@JMS\\Type(%)', 'type: %', 'type=%'],
  group: ['#[JMS\\Groups([%])]', '@JMS\\Groups({%})', 'groups: [%]', 'groups=%'],
  since: ['#[JMS\\Since(%)]', '@JMS\\Since(%)', 'since_version: %', 'since-version=%'],
  name: ['#[JMS\\SerializedName(%)]', '@JMS\\SerializedName(%)', 'serialized_name: %', 'serialized-name=%'],
  getter: ['#[JMS\\Accessor(getter: %)]', '@JMS\\Accessor(getter=%)', 'accessor: { getter: % }', 'accessor-getter=%'],
  setter: ['#[JMS\\Accessor(setter: %)]', '@JMS\\Accessor(setter=%)', 'accessor: { setter: % }', 'accessor-setter=%'],
  condition: ['#[JMS\\Exclude(if: %)]', '@JMS\\Exclude(if=%)', 'exclude_if: %', 'exclude-if=%'],
  policy: ['#[JMS\\ExclusionPolicy(%)]', '@JMS\\ExclusionPolicy(%)', 'exclusion_policy: %', 'exclusion-policy=%'],
  order: ["#[JMS\\AccessorOrder(order: 'custom', custom: [%])]", '@JMS\\AccessorOrder("custom", custom={%})', 'custom_accessor_order: [%]', 'custom-accessor-order=%'],
  subclass: ["#[JMS\\Discriminator(field: 't', map: ['r' => %])]", '@JMS\\Discriminator(field="t", map={"r": %})', 'discriminator: { field_name: t, map: { r: % } }', '<discriminator-class value="r">%</discriminator-class>'],
};

/** The source text that gives an option a value. */
export function spell(spelling, option, value) {
  const template = templates[option][spellings.indexOf(spelling)];
  return template.replace('%', () => (template.startsWith('<') ? value : quoted[spelling](value)));
}

/** `post` with one option, whose value may hold markers. */
export function postWith(spelling, option, value) {
  const source = spell(spelling, option, value);
  return ['policy', 'order', 'subclass'].includes(option)
    ? post(spelling, '', source)
    : post(spelling, source);
}
