import { type ClassMapping, declarationOf } from '../../metadata/declaration';
import type { ClassMetadata } from '../../metadata/model';
import { leakOf, listFields } from '../advice/leaks';
import { type Finding, type Rule, whenSome } from '../rule';
import { mappedClasses } from '../subjects/mapped-classes';
import { hidesByDefault } from '../subjects/policy';

export const policyNotInherited: Rule = {
  code: 'policy-not-inherited',
  severity: 'info',
  what: 'Properties that are serialized although an exclusion policy or `Expose` nearby suggests otherwise.',
  why: 'A policy covers only the properties that its own class declares, neither those of a parent nor those of a subclass. Without the policy `ALL`, `Expose` hides nothing else, which is a hint.',
  example: {
    language: 'php',
    wrong:
      "#[ExclusionPolicy('all')]\nclass Person {}\nclass Sailor extends Person { #[Expose] public $name; public $pin; }",
    right: "#[ExclusionPolicy('all')]\nclass Sailor extends Person { #[Expose] public $name; public $pin; }",
  },
  check: whenSome(
    mappedClasses,
    ({ mapping }) => hidesByDefault(mapping) || usesExpose(mapping),
    function* (classes, file) {
      for (const { mapping, metadata } of classes) {
        if (!metadata || mapping.whole.path !== file.path || mapping.faults.length > 0) continue;
        const finding = hidesByDefault(mapping)
          ? uncoveredParents(mapping, metadata)
          : uncoveredOwn(mapping, metadata);
        if (finding) yield finding;
      }
    },
  ),
};

/** The serialized properties of some classes about which no mapping says anything. */
function unmentioned({ properties }: ClassMetadata, mappings: readonly ClassMapping[]): string[] {
  return properties
    .filter(({ source, mapping }) => source.kind === 'property' && !mapping?.declarations.length)
    .filter(({ className }) =>
      mappings.some((each) => each.className === className && !declarationOf(each, 'exclusionPolicy')),
    )
    .map(({ name }) => name);
}

function uncoveredParents(mapping: ClassMapping, metadata: ClassMetadata): Finding | undefined {
  const fields = unmentioned(metadata, metadata.mappings);
  const policy = declarationOf(mapping, 'exclusionPolicy');
  if (!policy || fields.length === 0) return undefined;
  return {
    location: policy.name,
    message: `This policy does not cover inherited properties.${leakOf(fields)} Give the parent a policy too.`,
  };
}

function usesExpose({ members }: ClassMapping): boolean {
  return members.some((member) => declarationOf(member, 'expose') && !declarationOf(member, 'exposeIf'));
}

function uncoveredOwn(mapping: ClassMapping, metadata: ClassMetadata): Finding | undefined {
  const fields = unmentioned(metadata, [mapping]);
  if (fields.length === 0) return undefined;
  const strict = metadata.mappings.find(hidesByDefault);
  const location = mapping.nameLocation;
  return strict
    ? {
        location,
        message: `The policy ALL of ${strict.className} is not inherited.${leakOf(fields)} Repeat it on this class.`,
      }
    : {
        location,
        severity: 'hint',
        message: `Without the policy ALL, Expose changes nothing: JMS also serializes ${listFields(fields)}.`,
      };
}
