import type { Discriminator } from '../../metadata/model';
import { found } from '../../php/class-info';
import type { Project } from '../../project/project';
import { nearestClass } from '../advice/class-names';
import { type Rule, whenAny } from '../rule';
import { discriminatedClasses, faultsOf } from '../subjects/faults';

export const discriminatorUnlistedSubclass: Rule = {
  code: 'discriminator-unlisted-subclass',
  severity: 'error',
  what: "A class under a discriminator that is neither abstract nor in the discriminator's map.",
  why: 'JMS throws when it loads the class, and so for every subclass of it too. That holds for the base class itself.',
  example: {
    language: 'php',
    wrong:
      "#[Discriminator(field: 'kind', map: ['buoy' => Buoy::class])]\nabstract class Mark {}\nclass Beacon extends Mark {}",
    right:
      "#[Discriminator(field: 'kind', map: ['buoy' => Buoy::class, 'beacon' => Beacon::class])]\nabstract class Mark {}\nclass Beacon extends Mark {}",
  },
  check: whenAny(
    (file) => faultsOf(discriminatedClasses(file), 'discriminator-unlisted'),
    function* (faults, file) {
      for (const { location, className, metadata } of faults) {
        const { discriminator } = metadata;
        if (!discriminator || isMisspeltIn(file.project, discriminator, className)) continue;
        yield {
          location,
          message: `This class is not in the discriminator map of ${discriminator.baseClass}, so JMS throws. List it there, or make it abstract.`,
          related: [{ location: discriminator.location, message: 'The discriminator' }],
        };
      }
    },
  ),
};

/** Then the map's entry is the one mistake, and is reported there. */
function isMisspeltIn(project: Project, { map, baseClass }: Discriminator, className: string): boolean {
  const scope = found(project.classes.find(baseClass))?.summary.scope;
  return [...map.values()].some(
    (listed) =>
      project.classes.find(listed).status !== 'unknown' && nearestClass(project, listed, scope) === className,
  );
}
