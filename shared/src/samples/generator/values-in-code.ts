/** The values that the code around a property names, and so is likely to accept. */
import { found, lineageOf, type ClassInfo, type Member } from '../../php/class-info';
import type { MethodSummary } from '../../php/summary';
import type { Project } from '../../project/project';
import type { Interpreter } from '../../runtime/evaluator/interpreter';
import type { PhpValue } from '../../runtime/value';
import type { SampleField } from './choices';
import { plainResult } from './leaves';
import { methodFacts } from './method-facts';
import { storedProperties } from './suggested-types';

/** What is known of the exception. */
export interface Clue {
  readonly message: string;
  /** The classes of the objects that the throwing code has read. */
  readonly classes: readonly ClassInfo[];
}

/** Whether the message is about a method or property whose name was built from the value. */
export function namesMemberAfter(message: string, value: PhpValue | undefined): boolean {
  const member = /undefined (?:method|property|constant):? \S+::\$?([^(]*)/i.exec(message)?.[1];
  return typeof value === 'string' && Boolean(member?.toLowerCase().includes(value.toLowerCase()));
}

export function methodsOf(classes: readonly ClassInfo[]): Member<MethodSummary>[] {
  return classes
    .flatMap(lineageOf)
    .flatMap((info) =>
      info.builtIn ? [] : info.summary.methods.flatMap(({ name }) => found(info.findMethod(name)) ?? []),
    );
}

/** By kind, the likeliest first: members that the code may look up by name, its constants, its literals, other constants. */
export function valuesInCode(
  project: Project,
  interpreter: Interpreter,
  { info, name, values }: SampleField,
  clue: Clue,
): PhpValue[][] {
  const classes = [...new Set([info, ...clue.classes])];
  const readers = methodsOf(classes)
    .map(methodFacts)
    .filter(({ uses, foreignMembers, ownCalls }) =>
      [...uses, ...foreignMembers, ...ownCalls].some((member) =>
        [name.toLowerCase(), `get${name.toLowerCase()}`].includes(member.toLowerCase()),
      ),
    );
  const named = readers
    .flatMap(({ namedClasses }) => [...namedClasses])
    .flatMap((each) => found(project.classes.find(each)) ?? []);
  const constants = [...new Set([...named, ...classes])].flatMap((each) =>
    each.constants.flatMap((constant) => {
      const value = plainResult(() => {
        const given = interpreter.classConstant(each.name, constant.name);
        return interpreter.enumCaseOf(given)?.value ?? given;
      });
      const isNamed = constant.summary.isCase || readers.some((facts) => facts.constants.has(constant.name));
      return value === undefined || value === null ? [] : [{ value, isNamed }];
    }),
  );
  const members = values.some((value) => namesMemberAfter(clue.message, value))
    ? clue.classes
        .filter((each) => clue.message.includes(`${each.name}::`))
        .flatMap(storedProperties)
        .filter((member) => member.name !== name && member.name !== 'id')
        .sort((a, b) => Number(/text|string/i.test(b.name)) - Number(/text|string/i.test(a.name)))
    : [];
  return [
    members.map((member) => member.name),
    constants.filter(({ isNamed }) => isNamed).map(({ value }) => value),
    readers.flatMap(({ literals }) => [...literals]),
    constants.filter(({ isNamed }) => !isNamed).map(({ value }) => value),
  ];
}
