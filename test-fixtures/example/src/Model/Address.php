<?php

declare(strict_types=1);

namespace App\Model;

/** Mapped in config/serializer/Address.xml. */
class Address
{
    private string $street;
    private string $city;
    private string $countryCode;
}
