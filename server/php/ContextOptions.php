<?php

namespace JmsLens;

use JMS\Serializer\Context;

/** Sets the options that are given, and leaves the others as they are. */
function withOptions(Context $context, array $options): Context
{
    foreach (['groups' => 'setGroups', 'version' => 'setVersion', 'serializeNull' => 'setSerializeNull'] as $option => $setter) {
        if (isset($options[$option]) && method_exists($context, $setter)) {
            $context->$setter($options[$option]);
        }
    }
    if (isset($options['maxDepthChecks'])) {
        $options['maxDepthChecks'] ? $context->enableMaxDepthChecks() : $context->setAttribute('max_depth_checks', false);
    }

    return $context;
}
