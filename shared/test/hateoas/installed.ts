import { oracleHasClass, skipAloud } from '../serializer/installed';

/** A `before` hook. */
export function skipWithoutHateoas(this: Mocha.Context): void {
  if (oracleHasClass('Hateoas\\HateoasBuilder')) return;
  skipAloud(this, 'PHP cannot load Hateoas. Name an autoloader that has it in JMS_LENS_EXTRA_AUTOLOAD.');
}
