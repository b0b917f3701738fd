import type { Expression, ExpressionOf } from '../../../php/ast';
import { debugType } from '../../coercion';
import { PhpThrow } from '../../errors';
import { known } from '../../opaque';
import { PhpObject, type PhpValue } from '../../value';
import type { Frame } from '../frame';
import { Property } from '../model/properties';
import { hasOffset, IN_ISSET, peekOffset, readOffset } from '../values/offsets';
import { share } from '../values/reference';
import { evaluateMethodCall } from './calls';
import { memberName } from './names';
import { peekVariable, placeOf, undefinedVariable } from './places';

/** Both read without warnings; they differ in which magic methods they call. */
type Quiet = 'coalesce' | 'empty' | false;

/** A variable, or a chain of offsets, properties and method calls. */
export function evaluateAccess(node: Expression, frame: Frame, quiet: Quiet = false): PhpValue {
  return share(fetch(node, frame, quiet) ?? null);
}

/** Undefined when a `?->` has cut the chain short. Arrays along the chain are not shared, so they need no copy later. */
function fetch(node: Expression, frame: Frame, quiet: Quiet): PhpValue | undefined {
  switch (node.kind) {
    case 'variable': {
      const value = peekVariable(node.name, frame);
      return value !== undefined || quiet ? (value ?? null) : undefinedVariable(node.name, frame);
    }
    case 'static-property':
      return quiet ? (placeOf(node, frame).peek() ?? null) : placeOf(node, frame).read();
    case 'index': {
      const base = link(node.base, frame, quiet && 'coalesce');
      if (base === undefined) return undefined;
      const offset = offsetOf(node, frame);
      if (!quiet) return readOffset(base, offset, frame.machine);
      if (quiet === 'empty' && isEmptyAt(base, offset, frame)) return null;
      return peekOffset(base, offset, frame.machine, quiet === 'empty' ? IN_ISSET : '');
    }
    case 'property': {
      const object = receiver(node, frame, quiet);
      return object === undefined
        ? undefined
        : readProperty(object, memberName(node.name, frame), frame, quiet);
    }
    case 'method-call': {
      const object = receiver(node, frame, false);
      return object === undefined ? undefined : evaluateMethodCall(object, node, frame);
    }
    default:
      return frame.value(node);
  }
}

function isEmptyAt(base: PhpValue, offset: PhpValue, { machine }: Frame): boolean {
  if (!(base instanceof PhpObject)) return false;
  return machine.classes.of(base).nativeWith('isEmptyAt')?.isEmptyAt?.(base, offset) ?? false;
}

function link(node: Expression, frame: Frame, quiet: Quiet): PhpValue | undefined {
  return node.kind === 'variable'
    ? fetch(node, frame, quiet)
    : frame.machine.at(node, frame, () => fetch(node, frame, quiet));
}

function receiver(
  node: ExpressionOf<'property' | 'method-call'>,
  frame: Frame,
  quiet: Quiet,
): PhpValue | undefined {
  const object = link(node.object, frame, quiet && 'coalesce');
  return node.nullsafe && object === null ? undefined : object;
}

function offsetOf(node: ExpressionOf<'index'>, frame: Frame): PhpValue {
  if (!node.index) throw new PhpThrow('Error', 'Cannot use [] for reading');
  return frame.value(node.index);
}

export function readProperty(object: PhpValue, name: string, frame: Frame, quiet: Quiet): PhpValue {
  if (object instanceof PhpObject) {
    const property = new Property(object, name, frame);
    if (quiet === 'empty') return property.peekIfSet(true) ?? null;
    return quiet ? (property.peek() ?? null) : property.read();
  }
  if (!quiet) frame.machine.warn(`Attempt to read property "${name}" on ${debugType(object)}`);
  return null;
}

export function isSet(node: Expression, frame: Frame): boolean {
  if (node.kind === 'index') {
    const base = link(node.base, frame, 'coalesce');
    return base !== undefined && hasOffset(base, offsetOf(node, frame), frame.machine);
  }
  if (node.kind === 'property') {
    const object = receiver(node, frame, 'coalesce');
    return object instanceof PhpObject && new Property(object, memberName(node.name, frame), frame).exists();
  }
  return (known(fetch(node, frame, 'coalesce')) ?? null) !== null;
}
