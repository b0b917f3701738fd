import type { ReadingFaultKind, Thrown } from '../../../metadata/declaration';
import { asText, phpTypeOf } from '../../../metadata/declared-values';
import { typeError } from '../../../metadata/exceptions';
import { shortName } from '../../../php/names';
import type { Parameter } from '../../../serializer/exceptions';
import { locate, type Location, type Span } from '../../../text/span';
import { isNull, type ValueNode } from '../../../text/value-node';
import type { RelationFault } from '../model';

/** The first parameter of a method below `Hateoas\Configuration`. */
export function receiver(method: string, name: string, type: string): Parameter {
  return { method: `Hateoas\\Configuration\\${method}`, position: 1, name, type };
}

export const REL = receiver('Relation::__construct', 'name', 'string');
export const PROVIDER_NAME = receiver('RelationProvider::__construct', 'name', 'string');
export const GROUPS = receiver('Exclusion::__construct', 'groups', '?array');
export const TYPE = {
  method: 'JMS\\Serializer\\Type\\Parser::parse',
  position: 1,
  name: 'type',
  type: 'string',
};

function refusal({ method, position, name, type }: Parameter, given: string): Thrown {
  return typeError(`${method}(): Argument #${position} ($${name}) must be of type ${type}, ${given} given`);
}

export function unlessNull(node: ValueNode | undefined): ValueNode | undefined {
  return node && !isNull(node) ? node : undefined;
}

/** Collects the faults of one class's relations in one spelling. */
export class Reading {
  readonly faults: RelationFault[] = [];

  constructor(private readonly path: string) {}

  locate(span: Span): Location {
    return locate(this.path, span);
  }

  report(
    kind: ReadingFaultKind,
    at: Span,
    word: string,
    message: string,
    more: { candidates?: readonly string[]; thrown?: Thrown } = {},
  ): void {
    this.faults.push({ kind, location: this.locate(at), word, message, candidates: [], ...more });
  }

  unknownKey(at: Span, word: string, candidates: readonly string[]): void {
    this.report('unknown-key', at, word, `Hateoas does not read "${word}" here.`, { candidates });
  }

  /** Reports a value that a typed parameter of Hateoas refuses. */
  wrongType(value: ValueNode, name: string, parameter: Parameter): void {
    const given = phpTypeOf(value);
    const message = `"${name}" must be of type ${shortName(parameter.type).replace('?', '')}, not ${given}.`;
    this.report('argument-type', value, asText(value) ?? given, message, {
      thrown: refusal(parameter, given),
    });
  }

  /** The value, unless it is known not to be the array or string that the parameter takes. */
  expect(value: ValueNode | undefined, name: string, parameter: Parameter): ValueNode | undefined {
    if (!value || value.kind === 'unknown' || value.kind === parameter.type.replace('?', '')) return value;
    this.wrongType(value, name, parameter);
    return undefined;
  }

  missing(at: Span, owner: string, name: string, parameter: Parameter): void {
    const thrown = refusal(parameter, 'null');
    this.report('missing-argument', at, owner, `${owner} needs "${name}".`, { candidates: [name], thrown });
  }
}
