import { typeArgumentsIn } from '../../calls/serializer-calls';
import type { Project } from '../../project/project';
import { areSerializersKnown, serializers } from '../../setup/serializers';
import type { Direction } from '../../setup/settings';
import { isTestCode } from '../../setup/test-code';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';

export const missingVisitor: Rule = {
  code: 'missing-visitor',
  severity: 'error',
  what: "A call for JSON or XML in a project whose builder has dropped that format's visitor.",
  why: '`setSerializationVisitor()` and `setDeserializationVisitor()` switch off the default visitors of their direction, and JMS throws on the other format.',
  example: {
    language: 'php',
    wrong:
      "SerializerBuilder::create()\n    ->setDeserializationVisitor('json', new JsonDeserializationVisitorFactory(true))\n    ->build();",
    right:
      "SerializerBuilder::create()\n    ->addDefaultDeserializationVisitors()\n    ->setDeserializationVisitor('json', new JsonDeserializationVisitorFactory(true))\n    ->build();",
  },
  check: whenAny(
    ({ project, path }) => typeArgumentsIn(project, path),
    function* (calls, { project, path }) {
      for (const call of calls) {
        const { direction, format } = call;
        if (
          (format !== 'json' && format !== 'xml') ||
          isServed(project, direction, format) ||
          isTestCode(project, path)
        )
          continue;
        const word = direction === 'serialize' ? 'Serialization' : 'Deserialization';
        yield {
          location: placeOf(call),
          message: `The project's builder has no visitor to ${direction} ${format.toUpperCase()}, so JMS throws. Call addDefault${word}Visitors() before set${word}Visitor().`,
        };
      }
    },
  ),
};

function isServed(project: Project, direction: Direction, format: string): boolean {
  const setting = direction === 'serialize' ? 'serializationFormats' : 'deserializationFormats';
  return (
    serializers(project).some(({ settings }) => settings[setting].includes(format)) ||
    !areSerializersKnown(project)
  );
}
