<?php

namespace App\Controller;

use App\Dto\Page;
use App\Dto\Problem;
use App\Entity\Author;
use App\Entity\Book;
use App\Repository\BookRepository;
use App\Service\Shelf;
use Doctrine\Common\Collections\ArrayCollection;
use Doctrine\ORM\EntityManagerInterface;
use Doctrine\ORM\Query;
use FOS\RestBundle\Context\Context;
use FOS\RestBundle\Controller\AbstractFOSRestController;
use FOS\RestBundle\Controller\Annotations as Rest;
use FOS\RestBundle\View\View;
use JMS\Serializer\Exclusion\GroupsExclusionStrategy;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerInterface;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

#[Rest\Route('/desk', name: 'desk_')]
class DeskController extends AbstractFOSRestController
{
    private static array $shared = ['card'];

    private array $groups = ['card'];

    public function __construct(private Shelf $shelf, private BookRepository $books, private EntityManagerInterface $em, private SerializerInterface $jms)
    {
    }

    #[Rest\Get('/paged', name: 'paged')]
    #[Rest\View(serializerGroups: ['card'])]
    public function paged()
    {
        return $this->books->page();
    }

    #[Rest\Get('/attributes', name: 'attributes')]
    public function attributes(): Response
    {
        $context = SerializationContext::create()->setAttribute('groups', ['staff'])->setAttribute('version', '1.0');

        return $this->send($this->shelf->first(), $context);
    }

    #[Rest\Get('/view-attribute', name: 'view_attribute')]
    public function viewAttribute(): Response
    {
        $view = $this->view($this->shelf->first());
        $view->getContext()->setGroups(['card'])->setSerializeNull(false)->setAttribute('version', '1.0');

        return $this->handleView($view);
    }

    #[Rest\Get('/alias', name: 'alias')]
    public function alias(): Response
    {
        $context = $same = new SerializationContext();
        $copy = clone $context;
        $same->setGroups(['detail']);
        $copy->setGroups(['staff']);

        return $this->send($this->shelf->first(), $context);
    }

    #[Rest\Get('/captured', name: 'captured')]
    public function captured(): Response
    {
        $groups = ['card'];
        $add = function (string $group) use (&$groups): void {
            $groups[] = $group;
        };
        $add('staff');

        return $this->sendIn($groups);
    }

    #[Rest\Get('/captured-early', name: 'captured_early')]
    public function capturedEarly(): Response
    {
        $groups = ['card'];
        $send = fn () => $this->sendIn($groups);
        $groups[] = 'staff';

        return $send();
    }

    #[Rest\Get('/reference', name: 'reference')]
    public function reference(): Response
    {
        $options = ['groups' => ['card']];
        $groups = &$options['groups'];
        $groups[] = 'staff';

        return $this->sendIn($options['groups']);
    }

    #[Rest\Get('/loop-reference', name: 'loop_reference')]
    public function loopReference(): Response
    {
        $groups = ['CARD', 'Staff'];
        foreach ($groups as &$group) {
            $group = strtolower($group);
        }

        return $this->sendIn($groups);
    }

    #[Rest\Get('/walked', name: 'walked')]
    public function walked(): Response
    {
        $groups = ['CARD'];
        array_walk($groups, static function (&$group): void { $group = strtolower($group); });

        return $this->sendIn($groups);
    }

    #[Rest\Get('/popped', name: 'popped')]
    public function popped(): Response
    {
        $groups = ['detail', 'card', 'staff'];
        array_pop($groups);
        array_shift($groups);

        return $this->sendIn($groups);
    }

    #[Rest\Get('/unset', name: 'unset')]
    public function withoutOne(Request $request): Response
    {
        $groups = ['card', 'staff'];
        if (!$request->query->has('a')) {
            unset($groups[array_search('staff', $groups, true)]);
        }

        return $this->sendIn($groups);
    }

    #[Rest\Get('/plus', name: 'plus')]
    public function plus(): Response
    {
        return $this->sendIn(['card'] + ['staff', 'detail']);
    }

    #[Rest\Get('/flags', name: 'flags')]
    public function flags(Request $request): Response
    {
        return $this->sendIn(array_keys(array_filter(['card' => true, 'detail' => false, 'staff' => $request->query->has('a')])));
    }

    #[Rest\Get('/short-circuit', name: 'short_circuit')]
    public function shortCircuit(Request $request): Response
    {
        $groups = ['card'];
        $request->query->has('a') && array_push($groups, 'staff');
        $request->query->has('b') and $groups[] = 'detail';

        return $this->sendIn($groups);
    }

    #[Rest\Get('/static', name: 'static')]
    public function fromStatic(): Response
    {
        self::$shared = ['detail'];

        return $this->sendIn(self::$shared);
    }

    #[Rest\Get('/property', name: 'property')]
    public function property(Request $request): Response
    {
        $this->widen($request);

        return $this->sendIn($this->groups);
    }

    #[Rest\Get('/finally', name: 'finally')]
    public function withFinally(): View
    {
        $view = $this->view($this->shelf->first());
        try {
            return $view;
        } finally {
            $view->getContext()->setGroups(['detail']);
        }
    }

    #[Rest\Get('/break', name: 'break')]
    public function untilDetail(): Response
    {
        $groups = [];
        foreach (['card', 'skip', 'detail', 'staff'] as $group) {
            if ('skip' === $group) {
                continue;
            }
            $groups[] = $group;
            if ('detail' === $group) {
                break;
            }
        }

        return $this->sendIn($groups);
    }

    #[Rest\Get('/constant', name: 'constant')]
    public function defaultGroup(): Response
    {
        $kind = 'ca';

        return $this->sendIn([GroupsExclusionStrategy::DEFAULT_GROUP, "{$kind}rd", sprintf('%stail', 'de')]);
    }

    #[Rest\Get('/dynamic-setter', name: 'dynamic_setter')]
    public function dynamicSetter(): Response
    {
        $context = SerializationContext::create()->setGroups(['card']);
        foreach (['version' => '1.0', 'serializeNull' => true] as $name => $value) {
            $context->{'set'.ucfirst($name)}($value);
        }

        return $this->send($this->shelf->first(), $context);
    }

    #[Rest\Get('/callback', name: 'callback')]
    public function callback(): Response
    {
        $context = new Context();
        array_map([$context, 'addGroup'], ['card', 'staff']);

        return $this->handleView($this->view($this->shelf->first())->setContext($context));
    }

    #[Rest\Get('/user-func', name: 'user_func')]
    public function userFunc(): Response
    {
        $context = SerializationContext::create();
        \call_user_func([$context, 'setGroups'], ['detail']);

        return $this->send($this->shelf->first(), $context);
    }

    #[Rest\Get('/empty-groups', name: 'empty_groups')]
    public function emptyGroups(): Response
    {
        return $this->handleView($this->view($this->shelf->first())->setContext((new Context())->setGroups([])->disableMaxDepth()));
    }

    #[Rest\Get('/typed', name: 'typed')]
    public function typed(): Response
    {
        $context = SerializationContext::create()->setGroups(['card'])->enableMaxDepthChecks();

        return JsonResponse::fromJsonString($this->jms->serialize([new Author()], 'json', $context, 'array<'.Author::class.'>'));
    }

    #[Rest\Get('/replaced', name: 'replaced')]
    public function replaced(): Response
    {
        $response = $this->send(new Problem(), null);
        $response->setContent($this->jms->serialize(new Author(), 'json'));

        return $response;
    }

    #[Rest\Get('/collection-map', name: 'collection_map')]
    #[Rest\View(serializerGroups: ['card'])]
    public function collectionMap()
    {
        return (new ArrayCollection($this->books->findAll()))->map(fn ($book) => $book->getAuthor())->filter(fn ($author) => null !== $author)->getValues();
    }

    #[Rest\Get('/rewritten', name: 'rewritten')]
    #[Rest\View(serializerGroups: ['card'])]
    public function rewritten()
    {
        $items = $this->books->findAll();
        foreach ($items as &$item) {
            $item = $item->getAuthor();
        }

        return $items;
    }

    #[Rest\Get('/rewritten-by-key', name: 'rewritten_by_key')]
    #[Rest\View(serializerGroups: ['card'])]
    public function rewrittenByKey()
    {
        $items = $this->books->findAll();
        foreach ($items as $index => $item) {
            $items[$index] = $item->getAuthor();
        }

        return $items;
    }

    #[Rest\Get('/rewritten-by-walk', name: 'rewritten_by_walk')]
    #[Rest\View(serializerGroups: ['card'])]
    public function rewrittenByWalk()
    {
        $items = $this->books->findAll();
        array_walk($items, static fn (&$item) => $item = $item->getAuthor());

        return $items;
    }

    #[Rest\Get('/spliced', name: 'spliced')]
    #[Rest\View(serializerGroups: ['card'])]
    public function spliced()
    {
        $items = $this->books->findAll();
        array_splice($items, 0, 0, [new Author()]);

        return $items;
    }

    #[Rest\Get('/hydrated', name: 'hydrated')]
    #[Rest\View(serializerGroups: ['card'])]
    public function hydrated()
    {
        return $this->books->createQueryBuilder('b')->getQuery()->getResult(Query::HYDRATE_ARRAY);
    }

    #[Rest\Get('/hydration-mode', name: 'hydration_mode')]
    #[Rest\View(serializerGroups: ['card'])]
    public function hydrationMode()
    {
        return $this->books->createQueryBuilder('b')->getQuery()->setHydrationMode(Query::HYDRATE_ARRAY)->execute();
    }

    #[Rest\Get('/other-root', name: 'other_root')]
    #[Rest\View(serializerGroups: ['card'])]
    public function otherRoot()
    {
        return $this->books->createQueryBuilder('b')->select('a')->join(Author::class, 'a', 'WITH', 'b.author = a')->getQuery()->getResult();
    }

    #[Rest\Get('/mixed-rows', name: 'mixed_rows')]
    #[Rest\View(serializerGroups: ['card'])]
    public function mixedRows()
    {
        $query = $this->books->createQueryBuilder('b');
        $query->addSelect('LENGTH(b.title) AS letters');

        return $query->getQuery()->getResult();
    }

    #[Rest\Get('/new-in-dql', name: 'new_in_dql')]
    #[Rest\View(serializerGroups: ['card'])]
    public function newInDql()
    {
        return $this->em->createQuery('SELECT NEW App\Dto\Problem(b.title) FROM App\Entity\Book b')->getResult();
    }

    #[Rest\Get('/reassigned', name: 'reassigned')]
    #[Rest\View(serializerGroups: ['card'])]
    public function reassigned()
    {
        [$book, $author] = [$this->shelf->first(), new Author()];
        [$book, $author] = [$author, $book];

        return $book;
    }

    #[Rest\Get('/cast', name: 'cast')]
    #[Rest\View(serializerGroups: ['card'])]
    public function cast()
    {
        return ['first' => current($this->books->findAll()), 'authors' => array_column([['by' => new Author()]], 'by')];
    }

    #[Rest\Get('/reduced', name: 'reduced')]
    #[Rest\View(serializerGroups: ['card'])]
    public function reduced()
    {
        return array_reduce($this->books->findAll(), static fn (array $all, Book $book) => [...$all, Page::of([$book])], []);
    }

    private function widen(Request $request): void
    {
        if (!$request->query->has('a')) {
            return;
        }
        $this->groups[] = 'staff';
    }

    private function sendIn(array $groups): Response
    {
        return $this->send($this->shelf->first(), SerializationContext::create()->setGroups($groups));
    }

    private function send(mixed $data, ?SerializationContext $context): Response
    {
        return new Response($this->jms->serialize($data, 'json', $context));
    }
}
