import type { Rule } from '../rule';
import { missingImports } from './missing-import';

export const annotationNotImported: Rule = {
  code: 'annotation-not-imported',
  severity: 'error',
  what: 'A JMS annotation in a docblock without its `use` statement.',
  why: "Doctrine's annotation reader throws an `AnnotationException` as soon as JMS loads the class.",
  example: {
    language: 'php',
    wrong: '/** @SerializedName("no") */',
    right: 'use JMS\\Serializer\\Annotation\\SerializedName;\n\n/** @SerializedName("no") */',
  },
  check: (file) => missingImports(file, 'annotation'),
};
