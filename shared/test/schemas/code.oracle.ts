import { join } from 'node:path';
import { recorded, runBatchesOnPhp, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { type CodeCase, codeCases, requestsOf } from './code-cases';
import { idiomCases } from './idiom-cases';

const hasBuilder = ({ files }: CodeCase) => 'src/Factory.php' in files;

/** With the serializer that the case builds itself. A second one makes the objects from the samples. */
function builtOutputs({ files, samples }: CodeCase): string[] {
  const script = `
    foreach (glob("$input[directory]/src/*.php") as $file) require $file;
    $reader = JMS\\Serializer\\SerializerBuilder::create()->build();
    $write = fn ($sample) => App\\Factory::create()->serialize($reader->fromArray($sample, 'App\\Box'), 'json');
    return array_map($write, $input['samples']);`;
  return withDirectories([files], ([directory]) => runPhp(script, { directory, samples }));
}

describe('the documents that schemas of getters, handlers and listeners must accept', () => {
  it('are what the real library writes', () => {
    recorded(join(__dirname, 'code.recorded.json'), () => {
      const cases = [...codeCases, ...idiomCases];
      const plain = cases.filter((each) => !hasBuilder(each));
      const results = runBatchesOnPhp(
        plain.map((each) => ({ project: each.files, requests: requestsOf(each) })),
      );
      return Object.fromEntries([
        ...plain.map(({ name }, index) => [name, results[index].map((result) => result.output ?? result)]),
        ...cases.filter(hasBuilder).map((each) => [each.name, builtOutputs(each)]),
      ]);
    });
  });
});
