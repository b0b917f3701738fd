<?php

namespace App;

use JMS\Serializer\Annotation as JMS;
use Symfony\Component\Validator\Constraints as Assert;

class Order
{
    #[JMS\Type('int')]
    #[JMS\Groups(['list', 'detail'])]
    private $orderNumber;

    #[JMS\Type('string')]
    #[JMS\Groups(['detail'])]
    #[Assert\NotBlank]
    private $comment;

    #[JMS\Type('App\Customer')]
    #[JMS\Since('2.0')]
    private $customer;

    #[JMS\Type("DateTime<'Y-m-d'>")]
    private $placedOn;
}
