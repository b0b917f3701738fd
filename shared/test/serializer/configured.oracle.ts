import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';

describe('output that needs more than a default builder', () => {
  it('is what the real library gives', () => {
    recorded(join(__dirname, 'configured.recorded.json'), () =>
      runPhp(String.raw`
        use JMS\Serializer as S;
        use Symfony\Component\Validator as V;
        $violation = new V\ConstraintViolation('Too <short>.', null, [], null, 'tags[0]', null);
        $bundled = S\SerializerBuilder::create()
          ->configureHandlers(fn ($registry) => $registry->registerSubscribingHandler(new S\Handler\ConstraintViolationHandler()))
          ->build();
        $xml = (new S\Visitor\Factory\XmlSerializationVisitorFactory())->setFormatOutput(false)->setDefaultEncoding('ISO-8859-1');
        $compact = S\SerializerBuilder::create()->setSerializationVisitor('xml', $xml)->build();
        $result = ['compact' => $compact->serialize([[1], 2.5], 'xml')];
        foreach (['json', 'xml'] as $format) {
          $result[$format] = [$bundled->serialize($violation, $format), $bundled->serialize(new V\ConstraintViolationList([$violation]), $format)];
        }
        return $result;`),
    );
  });
});
