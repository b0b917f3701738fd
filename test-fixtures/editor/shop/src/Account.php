<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

class Account
{
    /** @JMS\Type("string") */
    private $login;

    /**
     * @JMS\Type("int")
     * @JMS\Exclude(if="!is_granted('ROLE_ADMIN')")
     */
    private $balance;
}
