import assert from 'node:assert/strict';
import expected from './configured.recorded.json';
import { previewIn } from './projects';

const VALIDATOR = 'Symfony\\Component\\Validator';

describe('with the bundle, validation errors', () => {
  const files = {
    'composer.json': JSON.stringify({
      require: { 'jms/serializer-bundle': '^5.5' },
      autoload: { classmap: ['lib'] },
    }),
    'lib/validator.php': `<?php namespace ${VALIDATOR};
      class ConstraintViolation {
        function getPropertyPath() { return 'tags[0]'; }
        function getMessage() { return 'Too <short>.'; }
      }
      class ConstraintViolationList implements \\IteratorAggregate {
        function getIterator(): \\Iterator { return new \\ArrayIterator([new ConstraintViolation()]); }
      }`,
  };

  for (const format of ['json', 'xml'] as const) {
    it(`have their own form in ${format}`, async () => {
      const write = async (name: string) =>
        (await previewIn(files, { type: `${VALIDATOR}\\${name}`, sample: '{}', format })).output;
      assert.deepEqual(
        [await write('ConstraintViolation'), await write('ConstraintViolationList')],
        expected[format],
      );
    });
  }
});

describe('a builder’s XML visitor', () => {
  it('decides about indenting and the encoding', async () => {
    const setup = `<?php
      use JMS\\Serializer\\SerializerBuilder;
      use JMS\\Serializer\\Visitor\\Factory\\XmlSerializationVisitorFactory;
      $xml = new XmlSerializationVisitorFactory();
      $xml->setFormatOutput(false);
      $xml->setDefaultEncoding('ISO-8859-1');
      return SerializerBuilder::create()->setSerializationVisitor('xml', $xml)->build();`;
    const { output } = await previewIn(
      { 'src/serializer.php': setup },
      { sample: '[[1], 2.5]', format: 'xml' },
    );
    assert.equal(output, expected.compact);
  });
});
