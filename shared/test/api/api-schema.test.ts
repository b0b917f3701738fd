import assert from 'node:assert/strict';
import { Validator } from '@seriousme/openapi-schema-validator';
import { schema } from '../../src/index';
import { action, application, groups, MAYBE_ADMIN } from './application';

describe('the schema of all endpoints', () => {
  let project;
  before(async () => {
    project = await application(
      [
        action('index', MAYBE_ADMIN, { data: "['items' => [$order], 'total' => 1]" }),
        action('show', groups('detail'), {
          route: String.raw`'/{kind<new|old>}/{id<\d+>}/{!slug<[a-z]+>}/{rest<a++>}', methods: ['GET', 'HEAD']`,
        }),
        action('any', groups('list'), { data: 'load()', route: "'/any'" }),
        action('twin', groups('card'), { type: 'Customer', route: "'/any', methods: 'GET', host: 'b.test'" }),
      ],
      { ShowResponse: 'class ShowResponse { public int $a; }' },
      { 'jms-lens.json': JSON.stringify({ endpoints: { event: { type: 'App\\ShowResponse' } } }) },
    );
  });

  it('is valid OpenAPI with paths, parameters and responses', async () => {
    const { output, notes } = schema(project, { schemaFormat: 'openapi' });
    const { paths, components } = JSON.parse(output);
    assert.deepEqual(await new Validator().validate(JSON.parse(output)), { valid: true });
    const bodyOf = ({ responses }) => responses[200].content['application/json'].schema;
    const { $ref } = bodyOf(paths['/index'].get).properties.items.items;
    const { properties, required } = components.schemas[$ref.split('/').pop()];
    assert.deepEqual([Object.keys(properties), required], [['id', 'margin'], ['id']]);

    const { get, head } = paths['/{kind}/{id}/{slug}/{rest}'];
    assert.deepEqual(
      get.parameters.map((each) => each.schema),
      [
        { type: 'string', enum: ['new', 'old'] },
        { type: 'integer' },
        { type: 'string', pattern: '^(?:[a-z]+)$' },
        { type: 'string' },
      ],
    );
    assert.deepEqual([get.operationId, head.responses[200].content], ['show_get', undefined]);
    assert.deepEqual(Object.keys(paths['/any']), ['get', 'post', 'put', 'patch', 'delete']);
    assert.deepEqual(components.schemas.EventResponse, { $ref: '#/components/schemas/ShowResponse' });
    assert.ok(notes.some(({ kind, message }) => kind === 'not-evaluated' && message.includes('ANY /any')));
  });

  it('is TypeScript with a table of requests, and a name for each response', () => {
    const { output } = schema(project, { schemaFormat: 'typescript' });
    assert.match(output, /"GET \/\{kind\}.*": \{\s+parameters: \{\s+kind: "new" \| "old";\s+id: number;/);
    assert.match(output, /export interface IndexResponse \{\s+items: Order\w+\[\];\s+total: number;/);
    assert.match(output, /margin\?: number/);
    const names = [...output.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
    assert.deepEqual(names, [...new Set(names)]);
    assert.ok(names.includes('ShowResponse_'));
  });

  it('is neither a JSON Schema nor about payloads', () => {
    assert.throws(() => schema(project, {}), /needs a "type"/);
    assert.throws(
      () => schema(project, { schemaFormat: 'openapi', direction: 'deserialize' }),
      /Name a type/,
    );
  });

  it('says so where there are none', async () => {
    const { output, notes } = schema(await application([]), { schemaFormat: 'openapi' });
    assert.deepEqual(JSON.parse(output).paths, {});
    assert.match(notes[0].message, /^No endpoint/);
  });
});
