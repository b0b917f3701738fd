import { projectOf, ROOT } from '../support/project';

const HEAD = String.raw`<?php namespace App;
use JMS\Serializer\Annotation as JMS;
use JMS\Serializer\{SerializationContext, SerializerInterface};
use Nelmio\ApiDocBundle\Attribute\{Ignore, Model};
use OpenApi\Attributes as OA;
use Symfony\Component\HttpFoundation\{JsonResponse, Request, Response};
use Symfony\Component\Routing\Attribute\Route;
`;

export const CONTROLLER = `${ROOT}/src/Api.php`;

export const CLASSES = {
  Order: `class Order {
    #[JMS\\Groups(['list', 'detail'])] public int $id;
    #[JMS\\Groups(['detail'])] public Customer $customer;
    #[JMS\\Groups(['admin'])] public int $margin;
    #[JMS\\Groups(['never'])] public int $note;
    #[JMS\\Exclude] public int $secret;
  }`,
  Customer: `class Customer {
    #[JMS\\Groups(['detail', 'card'])] public string $name;
    #[JMS\\Groups(['list'])] public string $email;
  }`,
};

/** An action at `GET /name` that sends `data`; `context` follows `SerializationContext::create()`. */
export function action(
  name,
  context,
  { data = '$order', type = 'Order', above = '', route = `'/${name}', methods: 'GET'` } = {},
) {
  return `${above}
  #[Route(${route}, name: '${name}')]
  public function ${name}(${type} $order, Request $request) {
    return JsonResponse::fromJsonString($this->serializer->serialize(${data}, 'json', SerializationContext::create()${context}));
  }`;
}

export const groups = (...names) => `->setGroups([${names.map((name) => `'${name}'`).join(', ')}])`;
export const MAYBE_ADMIN = "->setGroups($request->query->has('all') ? ['list', 'admin'] : ['list'])";

export function applicationFiles(actions, classes = {}, files = {}) {
  const all = {
    ...CLASSES,
    ...classes,
    Api: `class Api {\n  public function __construct(private SerializerInterface $serializer) {}\n${actions.join('\n')}\n}`,
  };
  return {
    'composer.json': JSON.stringify({
      require: { 'jms/serializer': '^3.32', 'nelmio/api-doc-bundle': '^5.0' },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    }),
    'config/routes.yaml': 'api: { resource: ../src/, type: attribute }',
    ...Object.fromEntries(Object.entries(all).map(([name, code]) => [`src/${name}.php`, HEAD + code])),
    ...files,
  };
}

export async function application(...parts) {
  return (await projectOf(applicationFiles(...parts))).project;
}
