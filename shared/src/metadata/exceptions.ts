import type { Thrown } from './declaration';

export function invalidMetadata(message: string): Thrown {
  return { exception: 'JMS\\Serializer\\Exception\\InvalidMetadataException', message };
}

export function typeError(message: string): Thrown {
  return { exception: 'TypeError', message };
}

export function annotationException(stage: 'Syntax' | 'Semantical' | 'Creation', message: string): Thrown {
  return {
    exception: 'Doctrine\\Common\\Annotations\\AnnotationException',
    message: `[${stage} Error] ${message}`,
  };
}
