<?php

namespace App\Controller;

use App\Dto\Problem;
use App\Entity\Author;
use App\Entity\Book;
use App\Repository\BookRepository;
use App\Service\Shelf;
use Doctrine\ORM\EntityManagerInterface;
use FOS\RestBundle\Context\Context;
use FOS\RestBundle\Controller\AbstractFOSRestController;
use FOS\RestBundle\Controller\Annotations as Rest;
use FOS\RestBundle\View\View;
use FOS\RestBundle\View\ViewHandlerInterface;
use Symfony\Component\Form\Extension\Core\Type\FormType;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

#[Rest\Route('/views', name: 'view_')]
#[Rest\View(serializerGroups: ['card'])]
class ViewController extends AbstractFOSRestController
{
    public function __construct(private BookRepository $books, private EntityManagerInterface $em, private Shelf $shelf)
    {
    }

    #[Rest\Get('/class-attribute', name: 'class_attribute')]
    public function classAttribute(): array
    {
        return $this->books->findAll();
    }

    #[Rest\Get('/empty-attribute', name: 'empty_attribute')]
    #[Rest\View]
    public function emptyAttribute()
    {
        return $this->books->findOneByTitle('Middlemarch');
    }

    #[Rest\Get('/query', name: 'query')]
    public function query(): array
    {
        return $this->books->recent();
    }

    #[Rest\Get('/other-entity', name: 'other_entity')]
    public function otherEntity()
    {
        return $this->books->authors();
    }

    #[Rest\Get('/dql', name: 'dql')]
    public function dql()
    {
        return $this->books->byDql();
    }

    #[Rest\Get('/columns', name: 'columns')]
    public function columns()
    {
        return $this->books->titles();
    }

    #[Rest\Get('/paginator', name: 'paginator')]
    public function paginator(Request $request): array
    {
        $page = $this->books->page();

        return ['items' => iterator_to_array($page), 'total' => \count($page), 'page' => $request->query->getInt('page', 1)];
    }

    #[Rest\Get('/manager', name: 'manager')]
    public function manager(): Author
    {
        return $this->em->getRepository(Author::class)->find(1) ?? throw $this->createNotFoundException();
    }

    #[Rest\Get('/association', name: 'association')]
    public function association()
    {
        return $this->em->find(Author::class, 1)->getBooks();
    }

    #[Rest\Get('/mapped', name: 'mapped')]
    public function mapped(): array
    {
        return array_map(static fn (Book $book) => $book->getAuthor(), $this->books->findBy([]));
    }

    #[Rest\Get('/collected', name: 'collected')]
    public function collected(): array
    {
        $rows = [];
        foreach ($this->shelf->each() as $book) {
            $rows[] = ['id' => $book->getId(), 'book' => $book, 'author' => $book->getAuthor()];
        }

        return compact('rows');
    }

    #[Rest\Get('/shape', name: 'shape')]
    public function shape(): array
    {
        ['books' => $books] = $this->shelf->search();

        return $books;
    }

    #[Rest\Get('/var-tag', name: 'var_tag')]
    public function varTag()
    {
        /** @var Book $book */
        $book = $this->shelf->stored();

        return $book;
    }

    #[Rest\Get('/guarded', name: 'guarded')]
    public function guarded()
    {
        $book = $this->shelf->stored();
        if (!$book instanceof Book) {
            throw $this->createNotFoundException();
        }

        return $book;
    }

    #[Rest\Get('/stored', name: 'stored')]
    public function stored()
    {
        return $this->shelf->stored();
    }

    #[Rest\Get('/either', name: 'either')]
    public function either(Request $request)
    {
        return $request->query->has('a') ? new Author() : $this->shelf->first();
    }

    #[Rest\Get('/form', name: 'form')]
    #[Rest\View(statusCode: 201, serializerGroups: ['detail'])]
    public function form(Request $request)
    {
        $form = $this->createForm(FormType::class, $this->shelf->first());
        $form->submit($request->query->all());

        return $form->isValid() ? $form->getData() : $form;
    }

    #[Rest\Get('/depth-switched-off', name: 'depth_switched_off')]
    public function depthSwitchedOff(): View
    {
        return View::create($this->shelf->first())->setContext((new Context())->enableMaxDepth()->addGroup('detail'));
    }

    #[Rest\Get('/depth', name: 'depth')]
    public function depth(ViewHandlerInterface $handler, Request $request): Response
    {
        $context = new Context();
        $context->enableMaxDepth()->setVersion('1.0');
        foreach (['card', 'detail'] as $group) {
            $context->addGroup($group);
        }
        if ($request->query->has('a')) {
            $context->addGroups(['staff']);
        }

        return $handler->handle(View::create()->setData($this->shelf->first())->setContext($context));
    }

    #[Rest\Get('/defaults', name: 'defaults')]
    public function defaults(): Response
    {
        return $this->handleView($this->view($this->shelf->first()));
    }

    #[Rest\Get('/one-view', name: 'one_view')]
    public function oneView(Request $request): Response
    {
        $view = $this->view();
        if ($request->query->has('a')) {
            $view->setStatusCode(Response::HTTP_CONFLICT)->setData(new Problem());
        } else {
            $view->setData($this->shelf->first())->getContext()->setGroups(['detail']);
        }

        return $this->handleView($view);
    }

    #[Rest\Get('/two-catches', name: 'two_catches')]
    public function twoCatches(Request $request): Response
    {
        try {
            $book = $this->shelf->risky($request->query->has('a'));
            $context = new Context();
            $context->setGroups(['detail']);
            $view = $this->view($book)->setContext($context);
        } catch (\DomainException) {
            $view = $this->view(new Problem(), 409);
        } catch (\RuntimeException) {
            $view = $this->view(new Problem(), 500);
        }

        return $this->handleView($view);
    }

    #[Rest\Get('/sometimes-groups', name: 'sometimes_groups')]
    public function sometimesGroups(Request $request): Response
    {
        $view = $this->view($this->shelf->first());
        if ($request->query->has('a')) {
            $view->getContext()->setGroups(['rest', 'staff']);
        }

        return $this->handleView($view);
    }

    #[Rest\Get('/handler-groups', name: 'handler_groups')]
    public function handlerGroups(): Response
    {
        $this->getViewHandler()->setExclusionStrategyGroups(['detail']);

        return $this->handleView($this->view($this->shelf->first()));
    }

    #[Rest\Get('/late-status', name: 'late_status')]
    public function lateStatus(Request $request): Response
    {
        if ($request->query->has('a')) {
            return $this->handleView($this->view(new Problem()))->setStatusCode(400);
        }

        return $this->handleView($this->view(new Author()));
    }

    #[Rest\Get('/redirected', name: 'redirected')]
    public function redirected(Request $request): View
    {
        return $request->query->has('a') ? $this->routeRedirectView('view_query') : $this->view(new Author());
    }

    #[Rest\Get('/forwarded', name: 'forwarded')]
    public function forwarded(): Response
    {
        return $this->forward(self::class.'::query');
    }

    #[Rest\Get('/forwarded-response', name: 'forwarded_response')]
    public function forwardedResponse(): Response
    {
        return $this->forward(DirectController::class.'::viaTrait');
    }

    #[Rest\Get('/nothing', name: 'nothing')]
    #[Rest\View(statusCode: 204)]
    public function nothing(): void
    {
    }
}
