/** Changes a generated sample so that it, and the payload made from it, passes its class's constraints. */
import type { ClassInfo } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { tryEvaluating } from '../../../runtime/errors';
import { Interpreter } from '../../../runtime/evaluator/interpreter';
import type { SerializerPlugin } from '../../../serializer/plugin';
import { classConstraints } from '../class-constraints';
import { isInGroup } from '../validate';
import { demandsNoValue, SampleFitting, type Demand } from './fitting';

/** A constraint of the group `Default` outweighs all others together. */
const DEFAULT_WEIGHT = 100;

function demandsOf(project: Project, info: ClassInfo): Map<string, Demand[]> {
  const byProperty = new Map<string, Demand[]>();
  const { members, sequence } = classConstraints(project, info);
  for (const { property, constraints, defaultGroups } of members) {
    const demands = constraints.flatMap((written) => {
      const isDefault = sequence || tryEvaluating(() => isInGroup(written, 'Default', defaultGroups));
      const parts = { Sequentially: written.nested, AtLeastOneOf: written.nested.slice(0, 1) };
      const own =
        written.name === 'Sequentially' || written.name === 'AtLeastOneOf' ? parts[written.name] : [written];
      return own.map((constraint) => ({ constraint, weight: isDefault ? DEFAULT_WEIGHT : 1 }));
    });
    // A value that only another group wants gone is worth showing.
    const kept = demands.filter(({ constraint, weight }) => weight > 1 || !demandsNoValue(constraint));
    if (property && kept.length > 0) byProperty.set(property, [...(byProperty.get(property) ?? []), ...kept]);
  }
  return byProperty;
}

function comparesWithProperty({ constraint }: Demand): boolean {
  return [...constraint.options.keys()].some((option) => /propertyPath$/i.test(option));
}

export const validSamplePlugin: SerializerPlugin = ({ project }) => {
  let php: Interpreter | undefined;
  return {
    adjustSample(info, fields) {
      const demands = demandsOf(project, info);
      const fitting =
        demands.size > 0 &&
        tryEvaluating(() => new SampleFitting(project, (php ??= new Interpreter(project.classes)), info));
      if (!fitting) return;
      for (const [name, sample] of fields)
        if (typeof name === 'string' && !name.startsWith('@')) fitting.store(name, sample);
      // One that is compared with another property is fitted again once that has its value.
      const comparing = [...demands].filter(([, each]) => each.some(comparesWithProperty));
      for (const [name, ofProperty] of [...demands, ...comparing]) {
        const sample = fields.get(name);
        if (sample === undefined || sample === null) continue;
        const fitted = fitting.fit(sample, ofProperty, (candidate) => fitting.store(name, candidate));
        fitting.store(name, fitted);
        fields.set(name, fitted);
      }
    },
  };
};
