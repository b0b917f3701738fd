import { runPhp } from '../support/oracle';

export function oracleHasClass(className: string): boolean {
  return runPhp('return class_exists($input);', className);
}

/** Whether JMS_LENS_AUTOLOAD points at JMS 1.x, the last version that writes YAML. */
export function isLegacyOracle(): boolean {
  return oracleHasClass('JMS\\Serializer\\YamlSerializationVisitor');
}

/** The dot reporter would show a skip as a mere comma. */
export function skipAloud(test: Mocha.Context, reason: string): never {
  console.warn(`\n    SKIPPED: ${reason}`);
  return test.skip();
}
