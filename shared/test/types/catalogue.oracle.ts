import assert from 'node:assert/strict';
import { builtInTypes } from '../../src/types/catalogue';
import { runPhp } from '../support/oracle';

const SCRIPT = String.raw`
  $types = [];
  foreach (['Date', 'StdClass', 'ArrayCollection', 'Iterator', 'Enum', 'Union', 'SymfonyUid'] as $name) {
    $handler = 'JMS\Serializer\Handler\\' . $name . 'Handler';
    $types = [...$types, ...array_column($handler::getSubscribingMethods(), 'type')];
  }
  return array_values(array_unique($types));`;

describe('the catalogue of built-in types', () => {
  it("lists the types of JMS's own handlers", () => {
    // JMS registers DatePoint only where symfony/clock is installed.
    const comparable = (names) => names.filter((name) => !name.endsWith('DatePoint')).sort();
    const listed = builtInTypes.filter(({ primitive }) => !primitive).map(({ name }) => name);
    assert.deepEqual(comparable(listed), comparable(runPhp(SCRIPT)));
  });
});
