import type { Project } from '../../project/project';
import { metadataSettings, registrations } from '../../setup';
import { serializers } from '../../setup/serializers';
import { applicationFiles } from '../../setup/test-code';
import { NONE } from '../../text/lists';
import type { Finding, Rule } from '../rule';
import { type DeserializedProperty, deserializedWhere } from '../subjects/deserialized-classes';

const withPromotedDefault = deserializedWhere(({ source, readOnly }, project) => {
  const summary = source.kind === 'property' ? source.property.summary : undefined;
  return !!summary?.promoted && !!summary.default && !!summary.type && !readOnly && !mayTakeDefaults(project);
});

export const promotedDefaultIgnored: Rule = {
  code: 'promoted-default-ignored',
  severity: 'warning',
  what: 'The default of a promoted constructor parameter, in a class that the bundle deserializes.',
  why: 'JMS runs no constructor, and unlike the builder the bundle takes such a default only with `default_value_property_reader_support`. When a payload lacks the key, the property stays uninitialized and reading it throws. It is an info where a callback or a listener may set the property.',
  example: {
    language: 'yaml',
    wrong: 'jms_serializer: ~',
    right: 'jms_serializer:\n    default_value_property_reader_support: true',
  },
  check: (file) =>
    metadataSettings(file.project).defaultValues
      ? NONE
      : withPromotedDefault(file).flatMap((deserialized) => findingsOn(file.project, deserialized)),
};

function mayTakeDefaults(project: Project): boolean {
  return (
    serializers(project).some(({ settings }) => settings.defaultValues || settings.objectConstructor) ||
    applicationFiles(project, 'ObjectConstructorInterface').length > 0
  );
}

function findingsOn(project: Project, { property, metadata }: DeserializedProperty): Finding[] {
  const mayBeSet =
    metadata.postDeserialize.length > 0 ||
    registrations(project).listeners.some(
      ({ event, forClass = metadata.class.name }) =>
        event.endsWith('_deserialize') && forClass === metadata.class.name,
    );
  return [
    {
      location: property.location,
      message: `The bundle ignores this default, so $${property.name} stays uninitialized when a payload has no "${property.serializedName}". Set default_value_property_reader_support in the bundle, or declare the property with its default outside the constructor.`,
      severity: mayBeSet ? 'info' : 'warning',
    },
  ];
}
