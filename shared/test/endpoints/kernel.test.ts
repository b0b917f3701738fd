import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { endpointNamed, endpointsOf, preview, responseSummary } from '../../src/index';
import { schemaText, validatorOf } from '../schemas/support';
import { projectAt } from '../support/project';

const FIXTURES = join(__dirname, '../../../test-fixtures/endpoints');
const FIELDS = ['classes', 'groups', 'maybeGroups', 'version', 'serializeNull', 'maxDepthChecks'];
const GROUPS = ['groups', 'maybeGroups'];
const read = (path) => JSON.parse(readFileSync(join(FIXTURES, path), 'utf8'));
const sorted = (value) => (Array.isArray(value) ? [...new Set(value)].sort() : value);

/** The fields that the code does not settle, or that vary in a way which a list cannot express. */
const UNKNOWN = {
  desk_captured: GROUPS,
  desk_cast: ['classes'],
  desk_dynamic_setter: FIELDS.slice(1),
  desk_flags: GROUPS,
  desk_loop_reference: GROUPS,
  desk_mixed_rows: ['classes'],
  desk_new_in_dql: ['classes'],
  desk_other_root: ['classes'],
  desk_popped: GROUPS,
  desk_reduced: ['classes'],
  desk_reference: GROUPS,
  desk_rewritten: ['classes'],
  desk_rewritten_by_walk: ['classes'],
  desk_spliced: ['classes'],
  desk_unset: GROUPS,
  desk_view_attribute: ['version'],
  desk_walked: GROUPS,
  direct_nested: GROUPS,
  direct_two_versions: ['version'],
  legacy_mixed: GROUPS,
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
      const refusal = validatorOf(schemaText(project, { endpoint: route }));
      for (const { body } of responses) assert.equal(refusal(body), undefined, JSON.stringify(body));
      const isShown =
        ['direct_nested', 'legacy_mixed'].includes(route) ||
        !(route in UNKNOWN || KEYED_BY_DATA.includes(route));
      if (!isShown || endpoint.body.isPaged) return;
      const shown = outline(JSON.parse(preview(project, { endpoint: route }).output));
      const real = responses.map(({ body }) => outline(body));
      assert.deepEqual(shown, real.find((each) => String(each) === String(shown)) ?? real[0]);
    });
  }

  it("promises a paginator's items, and nothing of what is around them", () => {
    const endpoint = endpointNamed(project, 'desk_paged');
    assert.deepEqual([responseSummary(endpoint), endpoint.unknown], ['page of Book (card)', ['type']]);
  });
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
