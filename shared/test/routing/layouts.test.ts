import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { routesOf } from '../../src/integrations/routing/routes';
import { scalarText } from '../../src/setup/code/node-values';
import { application } from './application';
import { layouts, RECORDED } from './layouts';

const expected = JSON.parse(readFileSync(RECORDED, 'utf8'));

const plain = (node) =>
  node.string?.text ?? (typeof node.value === 'bigint' ? Number(node.value) : node.value);
const mapValues = (table, convert) =>
  Object.fromEntries([...table].map(([key, value]) => [key, convert(value)]));

function described({
  path,
  host,
  schemes,
  methods,
  canonicalName,
  defaults,
  requirements,
  aliasOf,
  whyUnknown,
}) {
  if (aliasOf) return `alias of ${aliasOf}`;
  const fields = {
    path,
    host,
    schemes,
    methods,
    canonicalName,
    whyUnknown,
    defaults: mapValues(defaults, plain),
    requirements: mapValues(requirements, scalarText),
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => Object.keys(value ?? '').length > 0),
  );
}

describe("routes, as Symfony's loaders give them", () => {
  for (const [title, files] of Object.entries(layouts)) {
    it(title, async () => {
      const { routes, unknowns } = routesOf((await application(files)).project);
      assert.deepEqual(unknowns, []);
      assert.deepEqual(mapValues(routes, described), expected[title]);
    });
  }
});
