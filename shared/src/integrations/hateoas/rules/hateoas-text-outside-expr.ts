import { placeOfValue } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { textOf } from '../../../text/value-node';
import { expressionIn, expressionSlots } from '../expressions';
import { checkedRelations } from './checked-relations';

export const hateoasTextOutsideExpr: Rule = {
  code: 'hateoas-text-outside-expr',
  severity: 'warning',
  what: 'Text before or after `expr(...)` in a value of a relation.',
  why: 'The value is not a template: Hateoas evaluates the expression and drops the rest.',
  example: {
    language: 'php',
    wrong: "#[Relation('self', href: '/huts/expr(object.id)')]",
    right: `#[Relation('self', href: "expr('/huts/' ~ object.id)")]`,
  },
  check: whenAny(checkedRelations, function* (relations, file) {
    for (const { value } of relations.flatMap(({ relation }) => expressionSlots(relation))) {
      const expression = expressionIn(value);
      const dropped = expression && textOf(value)?.replace(`expr(${expression.text})`, '').trim();
      // A docblock's stars are a part of a string that spans lines.
      if (!dropped || /^[\s*]+$/.test(dropped)) continue;
      yield {
        location: placeOfValue(file.path, value),
        message: `Hateoas drops "${dropped}", which stands outside expr(...). Join the parts with ~ inside it, on one line.`,
      };
    }
  }),
};
