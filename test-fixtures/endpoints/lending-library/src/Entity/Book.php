<?php

namespace App\Entity;

use App\Repository\BookRepository;
use Doctrine\ORM\Mapping as ORM;
use JMS\Serializer\Annotation as JMS;

#[ORM\Entity(repositoryClass: BookRepository::class)]
class Book
{
    #[ORM\Id, ORM\Column]
    #[JMS\Groups(['card', 'rest', 'bundle'])]
    public int $id = 1;

    #[ORM\Column]
    #[JMS\Groups(['card', 'detail'])]
    public string $title = 'Middlemarch';

    #[ORM\Column]
    #[JMS\Groups(['staff']), JMS\Since('2.0')]
    public int $price = 12;

    #[ORM\ManyToOne(inversedBy: 'books')]
    #[JMS\Groups(['detail'])]
    private ?Author $author = null;

    public function writtenBy(Author $author): static
    {
        $this->author = $author;

        return $this;
    }

    public function getAuthor(): ?Author
    {
        return $this->author;
    }

    public function getId()
    {
        return $this->id;
    }
}
