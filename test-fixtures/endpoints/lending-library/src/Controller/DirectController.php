<?php

namespace App\Controller;

use App\Dto\Group;
use App\Dto\Page;
use App\Dto\Problem;
use App\Entity\Book;
use App\Service\GroupResolver;
use App\Service\Shelf;
use JMS\Serializer\ArrayTransformerInterface;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerBuilder;
use JMS\Serializer\SerializerInterface;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Annotation\Route;

#[Route('/direct', name: 'direct_')]
class DirectController extends AbstractController
{
    use SerializesJson;

    private const SETS = ['short' => ['card'], 'long' => ['card', 'detail']];

    private SerializationContext $prepared;

    public function __construct(private Shelf $shelf, private SerializerInterface $serializer)
    {
        $this->prepared = SerializationContext::create()->setGroups('staff')->setVersion('2.5');
    }

    #[Route('/trait', name: 'trait')]
    public function viaTrait(): Response
    {
        return $this->apiResponse($this->shelf->first());
    }

    #[Route('/options', name: 'options')]
    public function options(Request $request): Response
    {
        if ($request->query->has('a')) {
            return $this->apiResponse(new Problem(), ['Default'], ['status' => 404]);
        }

        return $this->apiResponse($this->shelf->first(), groups: Group::FULL, options: ['version' => '1.0', 'status' => 201]);
    }

    #[Route('/prepared', name: 'prepared')]
    public function prepared(): Response
    {
        return new Response($this->serializer->serialize($this->shelf->first(), 'json', clone $this->prepared));
    }

    #[Route('/no-context', name: 'no_context')]
    public function noContext(): Response
    {
        return new Response($this->serializer->serialize(data: $this->shelf->authorsByName(), format: 'json'));
    }

    #[Route('/own-serializer', name: 'own_serializer')]
    public function ownSerializer(): Response
    {
        $serializer = SerializerBuilder::create()->addDefaultListeners()->configureListeners($GLOBALS['record'])->build();

        return new Response($serializer->serialize($this->shelf->first(), 'json'));
    }

    #[Route('/to-array', name: 'to_array')]
    public function toArray(ArrayTransformerInterface $transformer): JsonResponse
    {
        $book = $transformer->toArray($this->shelf->first(), SerializationContext::create()->setGroups([Group::Card->value]));

        return $this->json(['data' => $book, 'ok' => true]);
    }

    #[Route('/decoded', name: 'decoded')]
    public function decoded(): JsonResponse
    {
        $json = $this->serializer->serialize(Page::of([$this->shelf->first()]), 'json', SerializationContext::create()->setGroups(['card']));

        return new JsonResponse(json_decode($json, true));
    }

    #[Route('/table', name: 'table')]
    public function table(Request $request): Response
    {
        return $this->apiResponse($this->shelf->first(), self::SETS[$request->query->has('a') ? 'long' : 'short']);
    }

    #[Route('/table-by-request', name: 'table_by_request')]
    public function tableByRequest(Request $request): Response
    {
        return $this->apiResponse($this->shelf->first(), self::SETS[$request->query->get('a', 'short')] ?? self::SETS['long']);
    }

    #[Route('/match', name: 'match')]
    public function match(Request $request): Response
    {
        $groups = match (true) {
            $request->query->has('a') => ['card', 'staff'],
            $request->query->has('b') => ['card', 'detail'],
            default => ['card'],
        };

        return $this->apiResponse($this->shelf->first(), $groups);
    }

    #[Route('/choice', name: 'choice')]
    public function choice(Request $request): Response
    {
        return $this->apiResponse($this->shelf->first(), [$request->query->has('a') ? 'staff' : 'card']);
    }

    #[Route('/enum-method', name: 'enum_method')]
    public function enumMethod(): Response
    {
        return $this->apiResponse($this->shelf->first(), Group::Staff->names());
    }

    #[Route('/callables', name: 'callables')]
    public function callables(): Response
    {
        $groups = array_map(fn (Group $group) => $group->value, [Group::Card, Group::Staff]);

        return $this->apiResponse(array_map(Page::of(...), [[]]), $groups);
    }

    #[Route('/switch', name: 'switch')]
    public function switch(Request $request): Response
    {
        $groups = ['card'];
        switch ($request->query->get('a')) {
            case 'staff':
                $groups[] = 'staff';
                // no break
            case 'other':
                $groups[] = 'detail';
                break;
        }

        return $this->apiResponse($this->shelf->first(), $groups);
    }

    #[Route('/filtered', name: 'filtered')]
    public function filtered(Request $request): Response
    {
        return $this->apiResponse($this->shelf->first(), array_filter(['card', $request->query->has('a') ? 'staff' : null]));
    }

    #[Route('/allowed', name: 'allowed')]
    public function allowed(Request $request): Response
    {
        $asked = explode(',', $request->query->get('a', ''));

        return $this->apiResponse($this->shelf->first(), ['card', ...array_intersect($asked, ['staff'])]);
    }

    #[Route('/checked', name: 'checked')]
    public function checked(Request $request): Response
    {
        $groups = ['card'];
        $asked = $request->query->get('a');
        if (\in_array($asked, ['staff'], true)) {
            $groups[] = $asked;
        }

        return $this->apiResponse($this->shelf->first(), $groups);
    }

    #[Route('/resolver', name: 'resolver')]
    public function resolver(GroupResolver $groups): Response
    {
        return $this->apiResponse($this->shelf->first(), $groups->resolve('detail'));
    }

    #[Route('/by-reference', name: 'by_reference')]
    public function byReference(): Response
    {
        $groups = ['card'];
        $this->addStaff($groups);

        return $this->apiResponse($this->shelf->first(), $groups);
    }

    #[Route('/removed', name: 'removed')]
    public function removed(Request $request): Response
    {
        $groups = ['card', 'detail', 'staff'];
        if (!$request->query->has('a')) {
            $groups = array_diff($groups, ['staff']);
        }

        return $this->apiResponse($this->shelf->first(), $groups);
    }

    #[Route('/nested', name: 'nested')]
    public function nested(): Response
    {
        return $this->apiResponse($this->shelf->first(), ['detail', 'author' => ['card']]);
    }

    #[Route('/status-variable', name: 'status_variable')]
    public function statusVariable(Request $request): Response
    {
        try {
            $data = $this->shelf->risky($request->query->has('a'));
            $groups = ['detail'];
            $status = 200;
        } catch (\DomainException $exception) {
            $data = new Problem($exception->getMessage());
            $groups = ['Default'];
            $status = 409;
        }

        return $this->apiResponse($data, $groups, ['status' => $status]);
    }

    #[Route('/caught', name: 'caught')]
    public function caught(Request $request): Response
    {
        try {
            return $this->apiResponse($this->shelf->risky($request->query->has('a')));
        } catch (\DomainException $exception) {
            return $this->apiResponse(new Problem(), ['Default'], ['status' => $exception->getCode()]);
        }
    }

    #[Route('/closure', name: 'closure')]
    public function closure(): Response
    {
        $json = $this->shelf->remember(fn () => $this->serializer->serialize($this->shelf->first(), 'json', SerializationContext::create()->setGroups(['detail'])));

        return new Response($json);
    }

    #[Route('/logged', name: 'logged')]
    public function logged(): Response
    {
        $line = $this->serializer->serialize(new Problem(), 'json');

        return $this->apiResponse($this->shelf->first(), ['card'])->setEtag(md5($line));
    }

    #[Route('/deserialized', name: 'deserialized')]
    public function deserialized(): Response
    {
        return $this->apiResponse($this->serializer->deserialize('[{"id": 1}]', 'array<'.Book::class.'>', 'json'));
    }

    #[Route('/two-versions', name: 'two_versions')]
    public function twoVersions(Request $request): Response
    {
        return $this->apiResponse($this->shelf->first(), ['staff'], ['version' => $request->query->has('a') ? '1.0' : '2.0']);
    }

    #[Route('/plain', name: 'plain')]
    public function plain(): Response
    {
        return new JsonResponse(['title' => $this->shelf->first()->title]);
    }

    private function addStaff(array &$groups): void
    {
        $groups[] = 'staff';
    }

    protected function defaultGroups(): array
    {
        return ['card'];
    }
}
