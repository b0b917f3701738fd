/** Removes the viewer's token from a traced message, which holds the request as JSON. */
export function redactTokens(message: string): string {
  return message.replace(/("jwt":\s*)"(?:[^"\\]|\\.)*"/g, '$1"(not logged)"');
}
