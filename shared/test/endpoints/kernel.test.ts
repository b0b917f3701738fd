import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { endpointNamed, endpointsOf, preview } from '../../src/index';
import { projectAt } from '../support/project';

const FIXTURES = join(__dirname, '../../../test-fixtures/endpoints');
const FIELDS = ['classes', 'groups', 'maybeGroups', 'version', 'serializeNull', 'maxDepthChecks'];
const read = (path) => JSON.parse(readFileSync(join(FIXTURES, path), 'utf8'));
const sorted = (value) => (Array.isArray(value) ? [...new Set(value)].sort() : value);

/** The fields that the code does not settle, or that vary in a way which a list cannot express. */
const UNKNOWN = {
  direct_nested: ['groups', 'maybeGroups'],
  direct_two_versions: ['version'],
  legacy_mixed: ['groups', 'maybeGroups'],
  view_forwarded: FIELDS,
  view_stored: ['classes'],
};

const KEYED_BY_DATA = ['direct_callables', 'direct_decoded', 'direct_no_context'];

/** What the responses of one route have in common. */
function together(responses) {
  const [first] = responses;
  const sets = responses.map(({ groups }) => Object.values(groups ?? {}));
  const groups = first.groups && sets[0].filter((name) => sets.every((set) => set.includes(name)));
  const maybeGroups = sets.flat().filter((name) => !groups?.includes(name));
  return { ...first, classes: responses.flatMap(({ classes }) => classes), groups, maybeGroups };
}

function assertFields(endpoint, expected, unknown) {
  assert.ok(endpoint, 'It is not listed.');
  const pick = (from) => FIELDS.map((field) => [field, unknown.includes(field) ? '?' : sorted(from[field])]);
  assert.deepEqual(
    endpoint.unknown.filter((field) => field !== 'type'),
    unknown,
  );
  assert.deepEqual(pick(endpoint), pick(expected));
}

/** The keys of a document, without its values. */
function outline(value) {
  if (Array.isArray(value)) return [outline(value[0])];
  if (typeof value !== 'object' || value === null) return 'value';
  return Object.entries(value).map(([key, inner]) => [key, outline(inner)]);
}

describe('endpoints, against a booted kernel', () => {
  let project;
  before(async () => ({ project } = await projectAt(join(FIXTURES, 'lending-library'))));

  for (const [route, responses] of Object.entries(read('lending-library/recorded.json'))) {
    it(route, () => {
      const endpoint = endpointNamed(project, route);
      if (responses.length === 0) return assert.deepEqual(endpoint?.classes ?? [], []);
      assertFields(endpoint, together(responses), UNKNOWN[route] ?? []);
      if (UNKNOWN[route]?.some((field) => !/groups/i.test(field)) || KEYED_BY_DATA.includes(route)) return;
      const shown = outline(JSON.parse(preview(project, { endpoint: route }).output));
      const real = responses.map(({ body }) => outline(body));
      assert.deepEqual(shown, real.find((each) => String(each) === String(shown)) ?? real[0]);
    });
  }
});

describe('endpoints of the ferry line', () => {
  const { endpoints, notJms } = read('ferry-line/endpoints.json');
  let project;
  before(async () => ({ project } = await projectAt(join(FIXTURES, 'ferry-line'))));

  for (const expected of endpoints)
    it(expected.idiom, () =>
      assertFields(endpointNamed(project, expected.route), expected, expected.mayBeUnknown),
    );

  it('lists no route that does not serialize', () => {
    assert.deepEqual(
      endpointsOf(project).filter(({ route }) => notJms.includes(route)),
      [],
    );
  });
});
