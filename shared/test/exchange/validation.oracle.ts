import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { validationCases } from './validation-cases';

const SCRIPT = String.raw`
[$root, $requests] = $input;
error_reporting(E_ERROR); ini_set("display_errors", "stderr");
Locale::setDefault('en');
spl_autoload_register(fn ($class) => is_file($file = "$root/src/" . substr($class, 4) . '.php') && require $file);
$serializer = JMS\Serializer\SerializerBuilder::create()->build();
$validator = Symfony\Component\Validator\Validation::createValidatorBuilder()
    ->enableAnnotationMapping(true)->addDefaultDoctrineAnnotationReader()
    ->addXmlMappings(glob("$root/config/validator/*.xml"))->addYamlMappings(glob("$root/config/validator/*.yaml"))
    ->getValidator();
return array_map(fn ($request) => array_map(
    fn ($violation) => $violation->getPropertyPath() . ': ' . $violation->getMessage(),
    iterator_to_array($validator->validate($serializer->deserialize($request['payload'], 'App\A', 'json'), null, $request['validationGroups'] ?? null)),
), $requests);`;

describe("Symfony's validator", () => {
  it('finds the recorded violations', () => {
    const judge = ({ files, requests }) =>
      withDirectories([files], ([root]) => runPhp(SCRIPT, [root, requests]));
    recorded(join(__dirname, 'validation.recorded.json'), () =>
      Object.fromEntries(Object.entries(validationCases).map(([name, each]) => [name, judge(each)])),
    );
  });
});
