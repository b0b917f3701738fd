import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerSetup } from '../../src/index';
import { bundleKeys } from '../../src/setup/bundle/keys';
import { unmarkFiles } from '../support/markers';
import { runBatchesOnPhp, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { projectOf } from '../support/project';
import { bundleCases } from './bundle-cases';
import { bundlesFile } from './fixtures';
import { ruleCases } from './rule-cases';

const SEEN_AT = { '@class': 'DateTime', '@value': '2024-03-09T14:05:00+01:00' };
const sampleFor = (files) =>
  JSON.stringify({
    '@class': 'App\\Model\\User',
    ...(files['src/Model/User.php'].includes('seenAt') && { seenAt: SEEN_AT }),
  });

/** For each application its JSON and XML, or the message of its exception. */
function onRealBundle(applications): string[][] {
  const script = readFileSync(join(__dirname, 'real-bundle.php'), 'utf8');
  return withDirectories([{ 'config/bundles.php': bundlesFile() }, ...applications], (directories) =>
    runPhp(script, directories),
  );
}

describe('detected settings', () => {
  const cases = Object.entries(bundleCases);
  let real;
  before(() => (real = onRealBundle(cases.map(([, { files }]) => files))));

  cases.forEach(([name, { files }], index) => {
    it(`give the real bundle's output for ${name}`, async () => {
      const { project } = await projectOf(files);
      const requests = ['json', 'xml'].map((format) => ({ format, sample: sampleFor(files) }));
      const [results] = runBatchesOnPhp([{ project: files, requests, setup: runnerSetup(project) }]);
      assert.deepEqual(
        results.map((result) => result.output ?? result),
        real[index],
      );
    });
  });
});

describe('the faults of the set-up rules', () => {
  const cases = Object.entries(ruleCases)
    .flatMap(([code, list]) =>
      list.map(({ files, real }) => ({ code, real, files: unmarkFiles(files).files })),
    )
    .filter(({ real }) => real);
  const outcomes = new Map();
  before(() => {
    const withBundle = cases.filter(({ files }) => 'config/bundles.php' in files);
    const withBuilder = cases.filter((one) => !withBundle.includes(one));
    onRealBundle(withBundle.map(({ files }) => files)).forEach(([text], i) =>
      outcomes.set(withBundle[i], text),
    );
    runBatchesOnPhp(
      withBuilder.map(({ files }) => ({ project: files, requests: [{ sample: sampleFor(files) }] })),
    ).forEach(([result], i) =>
      outcomes.set(withBuilder[i], result.output ?? result.error?.message ?? result.invalid),
    );
  });

  for (const one of cases)
    it(`${one.code}: ${one.real.source}`, () => assert.match(outcomes.get(one), one.real));
});

describe("the bundle's keys", () => {
  it("are those of the real bundle's configuration tree", () => {
    const real = runPhp(`
      $paths = function ($node, $path) use (&$paths) {
        $node = method_exists($node, 'getPrototype') ? $node->getPrototype() : $node;
        $found = [];
        foreach (method_exists($node, 'getChildren') ? $node->getChildren() : [] as $name => $child) {
          $isBoolean = $child instanceof Symfony\\Component\\Config\\Definition\\BooleanNode;
          array_push($found, "$path$name" . ($isBoolean ? '?' : ''), ...$paths($child, "$path$name."));
        }
        return $found;
      };
      return $paths((new JMS\\SerializerBundle\\DependencyInjection\\Configuration())->getConfigTreeBuilder()->buildTree(), '');`);
    const paths = (key, path) =>
      [...key.children]
        .filter(([name, child]) => child.until === undefined && name !== 'name')
        .flatMap(([name, child]) => [
          path + name + (child.shape === 'boolean' ? '?' : ''),
          ...paths(child, `${path}${name}.`),
        ]);
    assert.deepEqual(paths(bundleKeys, '').sort(), real.sort());
  });
});
