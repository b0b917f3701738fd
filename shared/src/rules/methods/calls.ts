import { requiredArguments } from '../../php/ast';
import { type ClassInfo, lineageOf } from '../../php/class-info';
import { shortName } from '../../php/names';
import { didYouMean, nearest } from '../../text/suggest';

/** How JMS calls a method that a mapping names. */
export interface Call {
  readonly argumentCount: number;
  /** Reflection reaches private methods, but not `__call` or a subclass's. */
  readonly byReflection?: boolean;
  /** JMS looks the method up when it loads the mapping, so it must be in this very class. */
  readonly checkedOnLoad?: boolean;
}

export interface CallFailure {
  /** A clause, such as `Tray has no method capacity()`. */
  readonly cause: string;
  readonly isMissing: boolean;
  /** What to do when no other method is suggested. */
  readonly remedy: string;
  readonly suggestion?: string;
}

/** Why a call certainly fails. */
export function failureOf(info: ClassInfo, name: string, call: Call): CallFailure | undefined {
  const method = info.findMethod(name);
  const hasMagic = (): boolean => !call.byReflection && info.findMethod('__call').status !== 'missing';
  if (method.status === 'unknown') return undefined;
  if (method.status === 'missing') {
    const isOpen =
      hasMagic() || (!call.byReflection && (info.summary.abstract || info.summary.kind !== 'class'));
    if ((isOpen && !call.checkedOnLoad) || info.summary.file.faults.length > 0) return undefined;
    const bareName = name.replace(/\(\)$/, '');
    return {
      cause: `${shortName(info.name)} has no method ${bareName === name ? `${name}()` : `named "${name}"`}`,
      isMissing: true,
      remedy: 'Add the method, or correct the name.',
      suggestion: nearestMethod(info, bareName, call),
    };
  }
  const { visibility, parameters } = method.value.summary;
  if (visibility !== 'public' && !call.byReflection) {
    return hasMagic()
      ? undefined
      : { cause: `${name}() is ${visibility}`, isMissing: false, remedy: 'Make it public.' };
  }
  const required = requiredArguments(parameters);
  if (required <= call.argumentCount) return undefined;
  return {
    cause: `${name}() needs ${required} argument${required > 1 ? 's' : ''} and gets ${call.argumentCount}`,
    isMissing: false,
    remedy: 'Give its parameters defaults.',
  };
}

/** A sentence to append to a message. */
export function adviceFor({ suggestion, remedy }: CallFailure): string {
  return didYouMean(suggestion) || ` ${remedy}`;
}

function nearestMethod(info: ClassInfo, name: string, call: Call): string | undefined {
  const names = lineageOf(info)
    .reverse()
    .flatMap(({ ownMethods }) => ownMethods.map((method) => method.name));
  const callable = names.filter((candidate) => !failureOf(info, candidate, call));
  const stem = (method: string): string => method.replace(/^(?:get|is|has)/, '').toLowerCase();
  return callable.find((candidate) => stem(candidate) === stem(name)) ?? nearest(name, callable);
}
