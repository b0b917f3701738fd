import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';
import { xmlTexts, yamlTexts } from './cases';

describe("Symfony's YAML parser and libxml", () => {
  it('read the texts as recorded', () => {
    const script = readFileSync(join(__dirname, 'read-formats.php'), 'utf8');
    recorded(join(__dirname, 'formats.recorded.json'), () =>
      runPhp(script, { yaml: yamlTexts, xml: xmlTexts }),
    );
  });
});
