import assert from 'node:assert/strict';
import { registrations } from '../../src/setup';
import { projectOf } from '../support/project';

describe('a getSubscribingMethods() that yields', () => {
  it('is evaluated like one that returns an array', async () => {
    const { project } = await projectOf({
      'src/Codes.php': `<?php namespace App;
        class Codes implements \\JMS\\Serializer\\Handler\\SubscribingHandlerInterface {
          public static function getSubscribingMethods(): iterable {
            foreach (['Iban', 'Bic'] as $type) yield ['type' => $type, 'format' => 'json', 'direction' => 1];
          }
        }`,
    });
    const { handlers, unknowns } = registrations(project);
    assert.deepEqual([handlers.map(({ type }) => type), unknowns], [['Iban', 'Bic'], []]);
  });
});
