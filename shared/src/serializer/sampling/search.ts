/** Looks for a sample that the project's code accepts, by changing one property at a time. */
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import type { Draft } from '../../samples/generate-sample';
import type { Choices } from '../../samples/generator/choices';
import { otherChoices } from '../../samples/generator/other-choices';
import { fieldsIn, type Failure, type Verdict } from './trial';

interface Attempt extends Verdict {
  readonly choices: Choices;
  readonly draft: Draft;
}

/** A preview follows each keystroke, so a large sample gets few attempts. */
const MOST_ATTEMPTS = 60;
const MOST_CHARACTERS = 600_000;
const MOST_SUSPECTS = 4;

/** Lower is better. Code that fails after reading more has come further. */
function score({ fatal, excused }: Verdict): number[] {
  const read = excused.reduce((sum, failure) => sum + fieldsIn(failure.reads).length, 0);
  return fatal ? [1, -fatal.progress, 0] : [0, excused.length, -read];
}

function isBetter(verdict: Verdict, other: Verdict): boolean {
  const theirs = score(other);
  const difference = score(verdict).map((value, index) => value - (theirs[index] ?? 0));
  return (difference.find((each) => each !== 0) ?? 0) < 0;
}

/** The first choice for each suspect, then the second for each, so that none uses up the attempts. */
function* changesFor(
  project: Project,
  interpreter: Interpreter,
  { draft, choices }: Attempt,
  failure: Failure,
): Generator<Choices> {
  const classNames = new Set(failure.reads.map(({ className }) => className));
  const classes = [...classNames].flatMap((name) => found(project.classes.find(name)) ?? []);
  const suspects = fieldsIn(failure.reads)
    .slice(0, MOST_SUSPECTS)
    .flatMap((id) => {
      const field = draft.fields.get(id);
      const others = field
        ? otherChoices(project, interpreter, field, { message: failure.message, classes })
        : [];
      return others.map((choice, rank) => ({ id, choice, rank }));
    });
  for (const { id, choice } of suspects.sort((a, b) => a.rank - b.rank)) {
    const slot = { ...choices.get(id)?.slot, ...choice.slot };
    yield new Map(choices).set(id, { ...choice, slot });
  }
}

/** The text of the best sample that was found. The search has no chance in it. */
export function searchSample(
  project: Project,
  draftWith: (choices: Choices) => Draft,
  judge: (sample: string) => Verdict,
): string {
  const interpreter = new Interpreter(project.classes);
  const tried = new Set<string>();
  const hopeless = new Set<string>();
  let [attempts, characters] = [0, 0];
  const attempt = (choices: Choices): Attempt | undefined => {
    const draft = draftWith(choices);
    attempts++;
    characters += draft.text.length;
    // A choice that leaves its property without a value would hide the exception, and mend nothing.
    const isEmptied = [...choices.keys()].some((id) =>
      draft.fields.get(id)?.values.every((value) => (value ?? null) === null),
    );
    if (isEmptied || tried.has(draft.text)) return undefined;
    tried.add(draft.text);
    return { choices, draft, ...judge(draft.text) };
  };
  const improve = (best: Attempt): Attempt | undefined => {
    for (const failure of best.fatal ? [best.fatal] : best.excused) {
      if (hopeless.has(failure.message)) continue;
      for (const choices of changesFor(project, interpreter, best, failure)) {
        if (attempts >= MOST_ATTEMPTS || characters >= MOST_CHARACTERS) return undefined;
        const next = attempt(choices);
        if (next && isBetter(next, best)) return next;
      }
      hopeless.add(failure.message);
    }
    return undefined;
  };
  let text = '';
  for (let best = attempt(new Map()); best; best = improve(best)) text = best.draft.text;
  return text;
}
