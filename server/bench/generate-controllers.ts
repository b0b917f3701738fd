export const CLASSES_PER_ACTION = 10;

export const ROUTES = 'controllers:\n  resource: ../src/Controller/\n  type: attribute\n';

function action(className: string, index: number): string {
  const name = className.slice(className.lastIndexOf('\\') + 1);
  return `    #[Route('/${name.toLowerCase()}/{id}', name: '${name.toLowerCase()}', methods: ['GET'])]
    public function show${name}(\\${className} $model): JsonResponse
    {
        $context = SerializationContext::create()->setGroups(['${index % 2 ? 'list' : 'details'}']);

        return JsonResponse::fromJsonString($this->serializer->serialize($model, 'json', $context));
    }
`;
}

/** A controller with an action for each class. */
export function controller(name: string, classNames: readonly string[]): string {
  return `<?php

namespace App\\Controller;

use JMS\\Serializer\\SerializationContext;
use JMS\\Serializer\\SerializerInterface;
use Symfony\\Component\\HttpFoundation\\JsonResponse;
use Symfony\\Component\\Routing\\Annotation\\Route;

final class ${name}
{
    public function __construct(private readonly SerializerInterface $serializer)
    {
    }

${classNames.map(action).join('\n')}}
`;
}
