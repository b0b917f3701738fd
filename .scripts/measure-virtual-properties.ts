// Calls each virtual property of a project on a generated sample, and counts how the calls end.
// Usage: npx tsx .scripts/measure-virtual-properties.ts DIRECTORY
import { classMetadata } from '../shared/src/metadata/class-metadata';
import { type ClassInfo, found } from '../shared/src/php/class-info';
import type { Project } from '../shared/src/project/project';
import { NotEvaluated, PhpThrow } from '../shared/src/runtime/errors';
import { Interpreter } from '../shared/src/runtime/evaluator/interpreter';
import { known } from '../shared/src/runtime/opaque';
import { generateSample } from '../shared/src/samples/generate-sample';
import { readSample } from '../shared/src/samples/read-sample';
import { namedType } from '../shared/src/type-expression/jms-type';
import { projectAt } from '../shared/test/support/project';

function concreteClasses(project: Project) {
  return project.classes
    .ownNames()
    .map((name) => found(project.classes.find(name)))
    .filter((info) => info?.summary.kind === 'class' && !info.summary.abstract)
    .filter((info) => !/\/tests\//i.test(info.summary.file.path.slice(project.root.length)));
}

function outcomeOf(project: Project, info: ClassInfo, method: string) {
  const interpreter = new Interpreter(project.classes);
  const type = namedType(info.name);
  try {
    known(
      interpreter.callMethod(
        readSample(project, interpreter, generateSample(project, type), type),
        method,
        [],
      ),
    );
    return { kind: 'value' };
  } catch (error) {
    if (error instanceof NotEvaluated) return { kind: 'not evaluated', reason: error.message };
    if (error instanceof PhpThrow)
      return { kind: 'exception', reason: `${error.className}: ${error.message}` };
    throw error;
  }
}

async function measure(directory: string) {
  const { project } = await projectAt(directory);
  const outcomes = new Map<string, { kind: string; reason?: string }>();
  for (const info of concreteClasses(project)) {
    for (const { source, className, getter } of classMetadata(project, info).properties) {
      const method = `${className}::${getter}()`;
      if (source.kind === 'virtual' && !outcomes.has(method))
        outcomes.set(method, outcomeOf(project, info, getter));
    }
  }
  for (const [method, { kind, reason }] of outcomes) if (reason) console.log(`${kind}: ${method}: ${reason}`);
  for (const kind of ['value', 'exception', 'not evaluated']) {
    console.log(
      `${kind}: ${[...outcomes.values()].filter((outcome) => outcome.kind === kind).length} of ${outcomes.size}`,
    );
  }
}

if (process.argv[2]) void measure(process.argv[2]);
else {
  console.error('Name the directory of a project.');
  process.exitCode = 2;
}
