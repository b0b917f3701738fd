<?php

namespace JmsLens;

/** The request is at fault, as with a malformed sample, so the library has nothing to answer. */
final class InvalidRequest extends \Exception
{
}
