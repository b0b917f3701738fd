import assert from 'node:assert/strict';
import { preview, sampleFor } from '../../src/index';
import { runOnPhp, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { projectOf } from '../support/project';
import { DEMANDING, TYPES } from './demanding-classes';

const VALIDATE = String.raw`
[$root, $payloads] = $input;
error_reporting(E_ERROR);
spl_autoload_register(fn ($class) => is_file($file = "$root/src/" . substr($class, 4) . '.php') && require $file);
$serializer = JMS\Serializer\SerializerBuilder::create()->build();
$validator = Symfony\Component\Validator\Validation::createValidatorBuilder()->enableAnnotationMapping(true)->getValidator();
return array_map(fn ($each) => (string) $validator->validate($serializer->deserialize($each['payload'], $each['type'], 'json')), $payloads);`;

describe('the samples of first previews, on the real libraries', () => {
  let project;
  before(async () => ({ project } = await projectOf(DEMANDING)));
  const withSample = (request) => ({ ...request, sample: sampleFor(project, request.type) });

  it('give our output', () => {
    const requests = TYPES.mendable.flatMap((type) => ['json', 'xml'].map((format) => ({ type, format })));
    assert.deepEqual(
      requests.map((request) => ({ output: preview(project, request).output })),
      runOnPhp(DEMANDING, requests.map(withSample)),
    );
  });

  it('throw the exception that we show', () => {
    const requests = TYPES.broken.map((type) => ({ type }));
    assert.deepEqual(
      requests.map((request) => preview(project, request).error?.exception),
      runOnPhp(DEMANDING, requests.map(withSample)).map(({ error }) => error.exception),
    );
  });

  it("make payloads in which Symfony's validator finds no violation", () => {
    const payloads = TYPES.constrained.map((type) => ({ type, payload: preview(project, { type }).output }));
    assert.deepEqual(
      withDirectories([DEMANDING], ([root]) => runPhp(VALIDATE, [root, payloads])),
      payloads.map(() => ''),
    );
  });
});
