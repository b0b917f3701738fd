<?php

declare(strict_types=1);

namespace App\Model;

use JMS\Serializer\Annotation as Serializer;
use Symfony\Component\Validator\Constraints as Assert;

/**
 * @Serializer\ExclusionPolicy("ALL")
 */
class Customer
{
    public const TIERS = ['G' => 'gold', 'S' => 'silver', 'N' => 'new'];

    /**
     * @Serializer\Expose
     * @Assert\NotBlank
     */
    private string $fullName;

    /**
     * @Serializer\Expose
     * @Assert\Email
     */
    private string $email;

    /**
     * @Serializer\Expose
     * @Serializer\Type("MappingTable<'App\Model\Customer::TIERS'>")
     */
    private string $tier;

    /**
     * @Serializer\Expose
     * @Serializer\Groups({"shipping"})
     */
    private Address $address;

    private string $passwordHash;
}
