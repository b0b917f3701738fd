<?php

namespace App\Entity;

use Doctrine\Common\Collections\ArrayCollection;
use Doctrine\Common\Collections\Collection;
use Doctrine\ORM\Mapping as ORM;
use JMS\Serializer\Annotation as JMS;

#[ORM\Entity]
class Author
{
    #[ORM\Id, ORM\Column]
    #[JMS\Groups(['card', 'rest', 'bundle'])]
    public int $id = 1;

    #[ORM\Column]
    #[JMS\Groups(['card', 'detail'])]
    public string $name = 'George Eliot';

    #[ORM\OneToMany(targetEntity: Book::class, mappedBy: 'author')]
    #[JMS\Exclude]
    private Collection $books;

    public function __construct()
    {
        $this->books = new ArrayCollection();
    }

    public function getBooks(): Collection
    {
        return $this->books;
    }
}
