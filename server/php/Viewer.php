<?php

namespace JmsLens;

use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Security\Core\Authentication\Token;
use Symfony\Component\Security\Core\User;

/** Gives the booted application a current request and a signed-in user, which its services may ask for. */
final class Viewer
{
    private const CHECKER = 'jms_serializer.authorization_checker';

    public static function arrive(object $container): void
    {
        if (!$container->has('request_stack')) {
            return;
        }
        $context = $container->has('router') ? $container->get('router')->getContext() : null;
        $request = Request::create($context ? "{$context->getScheme()}://{$context->getHost()}/" : '/');
        if ($container->hasParameter('kernel.default_locale')) {
            $request->setDefaultLocale($container->getParameter('kernel.default_locale'));
        }
        $container->get('request_stack')->push($request);
    }

    /** @param ?string[] $roles null for an anonymous viewer */
    public static function signIn(object $container, ?array $roles, Notes $notes): void
    {
        $storage = $container->has(self::CHECKER)
            ? Internals::find($container->get(self::CHECKER), Token\Storage\TokenStorageInterface::class)
            : null;
        if (null !== $storage) {
            $storage->setToken(self::token($roles));
        }
        if (null !== $roles) {
            $notes->add('info', null === $storage
                ? "The viewer is not signed in, as the application's token storage was not found."
                : "The viewer is a stand-in user with the given roles. Code that needs the application's own user class may answer otherwise.");
        }
    }

    /** Before Symfony 6, an anonymous viewer has a token too, and a token has credentials. */
    private static function token(?array $roles): ?object
    {
        if (null === $roles) {
            return class_exists(Token\AnonymousToken::class) ? new Token\AnonymousToken('', 'anon.') : null;
        }
        $userClass = class_exists(User\InMemoryUser::class) ? User\InMemoryUser::class : User\User::class;
        $credentials = class_exists(Token\AnonymousToken::class) ? [null] : [];

        return new Token\PreAuthenticatedToken(new $userClass('viewer', null, $roles), ...$credentials, ...['main', $roles]);
    }
}
