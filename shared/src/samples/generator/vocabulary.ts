/** Where a value goes, as far as that suggests what it looks like. */
export interface Topic {
  /** The property's name. */
  readonly name: string;
  /** The short name of its class. */
  readonly owner: string;
  /** Counts up for the items of a list and for objects of one class, so that they differ. */
  readonly variant: number;
}

/** Patterns for the end of a name in snake case. The first match wins. */
type Vocabulary<Value> = readonly (readonly [string, ...Value[]])[];

export const UUIDS = ['0b8f6c1e-5d0a-4c57-9a55-3f1c2b7e9d10', '7c2e91a4-38b6-4f0d-8e17-c5d94a60b2f3'];
export const ULIDS = ['01HRH5ZK80M3V7Q2X9T4B6N8CD', '01HVR2A7M0Q8K5D3W1Y6F9G4ZE'];

const PERSON =
  /(?:user|author|person|customer|member|employee|contact|owner|student|buyer|recipient)(?:dto)?$/i;

const STRINGS: Vocabulary<string> = [
  ['e_?mail(_address)?', 'ada@example.com', 'grace@example.com'],
  ['(user_?name|login|nick_?name|handle)', 'ada', 'grace'],
  ['(first|given)_?name', 'Ada', 'Grace'],
  ['((last|family)_?|sur)name', 'Lovelace', 'Hopper'],
  [
    '((full|display|person)_?name|author|owner|creator|(created|changed|updated)_by)',
    'Ada Lovelace',
    'Grace Hopper',
  ],
  [
    '(avatar|image|photo|picture|logo|icon|thumbnail)(_ur[li])?',
    'https://example.com/images/1.png',
    'https://example.com/images/2.png',
  ],
  ['(ur[li]|link|href|website|homepage)', 'https://example.com', 'https://example.org'],
  ['(host(_?name)?|domain|server)', 'example.com', 'example.org'],
  ['ip(_address)?', '192.0.2.1', '192.0.2.2'],
  ['((tele|mobile_)?phone(_number)?|mobile|fax)', '+44 20 7946 0018', '+44 20 7946 0321'],
  ['[ug]uid', ...UUIDS],
  ['(street|address(_?line)?\\d?)', '12 Baker Street', '7 Rue Cler'],
  ['(city|town)(_name)?', 'London', 'Paris'],
  ['(zip(_?code)?|post(al)?_?code)', 'NW1 6XE', '75007'],
  ['country(_code|_id)?', 'GB', 'FR'],
  ['currency(_code|_id)?', 'EUR', 'USD'],
  ['(locale|lang|language)(_code)?', 'en', 'fr'],
  ['(time_?zone|tz)', 'Europe/London', 'Europe/Paris'],
  ['(company|organi[sz]ation|brand|publisher)(_name)?', 'Acme Ltd', 'Globex'],
  ['colou?r', '#3366cc', '#dc3912'],
  ['(mime|content|media)_?type', 'application/pdf', 'image/png'],
  ['file(_?name)?', 'report.pdf', 'photo.png'],
  ['(path|dir|directory|folder)', '/docs/first-steps', '/docs/next-steps'],
  ['slug', 'first-steps', 'next-steps'],
  ['(title|subject|headline|label|caption)', 'First steps', 'Next steps'],
  [
    '(description|summary|comment|note|message|text|body|content|bio|reason)',
    'A few words of text.',
    'Some more text.',
  ],
  ['(password|secret|token|hash|salt|api_key)', 'example-secret', 'another-secret'],
  ['(status|state)', 'active', 'pending'],
  ['role', 'ROLE_USER', 'ROLE_ADMIN'],
  ['(tag|keyword|category)', 'news', 'science'],
  ['(type|kind|mode)', 'standard', 'special'],
  ['version', '1.0.0', '2.1.0'],
  [
    '(at|date_?time|timestamp|created|updated|changed|modified)',
    '2024-03-09T14:05:00+01:00',
    '2024-04-18T09:30:00+02:00',
  ],
  ['(date|birthday)', '2024-03-09', '2024-04-18'],
  ['time', '14:05:00', '09:30:00'],
  ['(price|amount|total|cost|balance|rate)', '19.99', '5.50'],
  ['isbn', '978-3-16-148410-0', '978-0-306-40615-7'],
  ['(sku|code|number|reference)', 'A-1001', 'A-1002'],
  ['id', '1', '2', '3', '4'],
];

const INTEGERS: Vocabulary<number> = [
  ['age', 36, 45],
  ['year', 2024, 2023],
  ['(at|time(stamp)?|date|created|updated|modified)', 1709989500, 1713425400],
  ['(price|amount|total|cost|balance|cents)', 1999, 550],
  ['(duration|seconds|timeout|ttl|lifetime)', 3600, 900],
  ['(width|height|size|length)', 640, 480],
  ['(limit|per_page)', 10, 20],
  ['port', 443, 8080],
  ['(count|quantity|qty|stock|pages|month|day|rating)', 3, 5],
  ['(id|page|position|index|level|depth|priority|order|sort|version|status|state|type)', 1, 2, 3, 4],
];

const FLOATS: Vocabulary<number> = [
  ['lat(itude)?', 51.5072, 48.8566],
  ['(lng|lon|longitude)', -0.1276, 2.3522],
  ['(price|amount|total|cost|balance)', 19.99, 5.5],
  ['(ratio|percent(age)?|tax|vat|discount)', 0.2, 0.07],
  ['(rating|score)', 4.5, 3.5],
];

const DATES: Vocabulary<string> = [
  ['(birth\\w*|born(_\\w+)?|dob)', '1985-12-10T00:00:00+00:00', '1976-12-09T00:00:00+00:00'],
  [
    '((updated|modified|changed|end|ends|finished|closed|last)(_\\w+)?|until|to)',
    '2024-03-09T16:35:00+01:00',
    '2024-04-18T11:00:00+02:00',
  ],
  ['(expir\\w+|due(_\\w+)?|deadline)', '2024-12-31T23:59:59+01:00'],
];

const NEGATIVE_FLAG =
  /(?:^|_)(?:deleted|removed|disabled|hidden|locked|blocked|banned|archived|expired|cancell?ed|private|failed|error)(?:_|$)/;
const HASH_NAME =
  /(?:^|_)(?:options|settings|config|attributes|params|parameters|meta(?:data)?|data|extra|headers|properties|context|map|preferences)$/;

export function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
}

export function pick<Value>(values: readonly Value[], variant: number): Value | undefined {
  return values[variant % values.length];
}

function lookUp<Value>(vocabulary: Vocabulary<Value>): (topic: Topic) => Value | undefined {
  const entries = vocabulary.map(([pattern, ...values]) => ({
    pattern: new RegExp(`(?:^|_)${pattern}s?$`),
    values,
  }));
  return ({ name, variant }) => {
    const words = snakeCase(name).replace(/ies$/, 'y');
    return pick(entries.find(({ pattern }) => pattern.test(words))?.values ?? [], variant);
  };
}

const [knownString, knownInteger, knownFloat, knownDate] = [
  lookUp(STRINGS),
  lookUp(INTEGERS),
  lookUp(FLOATS),
  lookUp(DATES),
];

export function plausibleString(topic: Topic): string {
  const { name, owner, variant } = topic;
  // A bare "name" or "value" says nothing without its class.
  const isBare = name === 'name' || name === 'value';
  const subject = isBare && owner ? (name === 'name' && PERSON.test(owner) ? 'fullName' : owner) : name;
  const words = snakeCase(subject).replaceAll('_', ' ').trim();
  return (
    knownString({ ...topic, name: name === 'code' ? `${owner}Code` : subject }) ??
    `Example ${words}${variant > 0 ? ` ${variant + 1}` : ''}`
  );
}

export function plausibleInteger(topic: Topic): bigint {
  return BigInt(knownInteger(topic) ?? 42 + topic.variant);
}

export function plausibleFloat(topic: Topic): number {
  return knownFloat(topic) ?? 12.5 + topic.variant;
}

export function plausibleBoolean({ name }: Topic): boolean {
  return !NEGATIVE_FLAG.test(snakeCase(name));
}

export function plausibleDate(topic: Topic): string {
  return knownDate(topic) ?? (topic.variant % 2 ? '2024-04-18T09:30:00+02:00' : '2024-03-09T14:05:00+01:00');
}

export function plausibleKeys({ name }: Topic): string[] {
  return /translation|locale|lang/i.test(name) ? ['en', 'fr'] : ['first', 'second'];
}

export function suggestsKeys({ name }: Topic): boolean {
  return HASH_NAME.test(snakeCase(name));
}

/** The type that a name alone suggests, for a property about which nothing else is known. */
export function plausibleType(topic: Topic): string {
  const words = snakeCase(topic.name);
  if (/^(?:is|has|can)_|^(?:enabled|active|visible)$/.test(words) || NEGATIVE_FLAG.test(words)) return 'bool';
  return /(?:^|_)(?:id|count|quantity|age|year|position)$/.test(words) ? 'int' : 'string';
}
