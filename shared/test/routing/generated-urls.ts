import fc from 'fast-check';

const SEED = 6;
export const RECORDED = `${__dirname}/urls.recorded.json`;

const among = fc.constantFrom;
const rarely = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value);
const table = (keys, values, maxKeys) =>
  fc.dictionary(among(...keys), values, { maxKeys, noNullPrototype: true });

const NAMES = ['id', 'page', 'slug', '_format'];
const usual = among(1, 1, 2, '1', '7', 'a', 'html', 'b2');
const odd = among(
  null,
  '',
  true,
  false,
  1.5,
  -3,
  'a b',
  'a/b',
  'a%2Fb',
  '.',
  '..',
  'é€',
  'A.b',
  'x?y#z&=',
  '@:;,+!*|~',
  "'()[]",
  '12\n',
);
const scalar = fc.oneof({ arbitrary: usual, weight: 2 }, odd);
const requirement = among(
  '\\d+',
  '^[a-z]+$',
  '.+',
  '.*',
  '(a|html)',
  '(?!x)[\\w.]+(?<!y)',
  '\\A\\w*\\z',
  '[^/]{1,3}',
  '\\(?(\\d)+',
);
const inline = among('', '', '', '', '<\\d+>', '?', '?1', '<\\w+>?a');

const path = fc
  .shuffledSubarray(NAMES, { maxLength: 3 })
  .chain((names) =>
    fc.tuple(
      ...names.map((name) =>
        fc
          .tuple(among('/', '/', '/', '.', '-', '', '/x/', '/p', '/a b/'), among('', '', '', '!'), inline)
          .map(([before, mark, extra]) => `${before}{${mark}${name}${extra}}`),
      ),
      among('', '', '', '', '/', '.json', '/edit', '/é', '/{id}'),
    ),
  )
  .map((parts) => parts.join(''));

const route = fc.record(
  {
    path,
    defaults: table([...NAMES, 'q', '_fragment'], fc.oneof(usual, among(null, '')), 3),
    requirements: table([...NAMES, 'sub'], requirement, 2),
    host: rarely(among('localhost', 'api.example.org', '{sub}.example.org', '{sub?www}.example.org')),
    schemes: rarely(among(['https'], ['http'], ['HTTPS', 'http'], ['ftp'])),
    utf8: rarely(fc.constant(true)),
  },
  { noNullPrototype: true },
);

const extra = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }), table(['k', 'a b'], scalar, 2));
const parameters = fc
  .tuple(
    table(['q', 'sort by', '0'], extra, 2),
    fc.record(Object.fromEntries([...NAMES, 'sub'].map((name) => [name, scalar]))),
    rarely(among(...NAMES)),
    rarely(extra),
  )
  .map(([query, values, leftOut, _fragment]) => ({
    ...query,
    ...values,
    _fragment,
    ...(leftOut && { [leftOut]: undefined }),
  }));

const router = fc.record({
  default_uri: rarely(
    among('https://example.org', 'http://Example.org:8080/app/', 'https://api.example.org:8443'),
  ),
  strict_requirements: among(true, true, true, true, false, null),
});

/** The same cases on every run, as JSON would carry them. */
export function generatedUrls(numRuns: number) {
  const arbitrary = fc.record({ route, parameters, router, absolute: fc.boolean() });
  return JSON.parse(JSON.stringify(fc.sample(arbitrary, { seed: SEED, numRuns })));
}
