import { InvalidRequest } from '../../samples/invalid-request';
import { type Note, type Viewer } from '../../serializer/preview-types';
import { isTextList } from '../../serializer/request-fields';

/** Who looks at a preview. `refusal` says why a token makes nobody of its bearer; it never quotes the token. */
export interface Identity {
  readonly authenticated: boolean;
  readonly roles: readonly string[];
  readonly refusal?: string;
  /** Set when a token was read. */
  readonly remark?: string;
}

const ANONYMOUS: Identity = { authenticated: false, roles: [] };

const OF_EVERYONE = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY'];
const OF_AUTHENTICATED = ['IS_AUTHENTICATED', 'IS_AUTHENTICATED_FULLY', 'IS_AUTHENTICATED_REMEMBERED'];
const OF_ANONYMOUS = ['IS_ANONYMOUS'];

/** What `is_granted()` grants whatever the roles are. */
export function authenticationAttributes(authenticated: boolean): string[] {
  return [...OF_EVERYONE, ...(authenticated ? OF_AUTHENTICATED : OF_ANONYMOUS)];
}

export function isAboutAuthentication(attribute: string): boolean {
  return [...OF_EVERYONE, ...OF_AUTHENTICATED, ...OF_ANONYMOUS].includes(attribute);
}

export function notesOn({ refusal, remark }: Identity): Note[] {
  const message = refusal ? `${refusal} The viewer counts as anonymous.` : remark;
  return message ? [{ kind: 'info', message }] : [];
}

function decodePart(part: string | undefined): Map<string, unknown> | undefined {
  try {
    const content: unknown = JSON.parse(Buffer.from(part ?? '', 'base64url').toString());
    return typeof content === 'object' && content !== null && !Array.isArray(content)
      ? new Map(Object.entries(content))
      : undefined;
  } catch {
    return undefined;
  }
}

function readToken(jwt: string): Identity {
  const [, header, body] = /^(?:Bearer\s+)?([\w-]+)=*\.([\w-]+)=*\.[\w-]*=*$/i.exec(jwt.trim()) ?? [];
  const claims = decodePart(header) && decodePart(body);
  const expiry = claims?.get('exp') ?? Infinity;
  const claimed = claims?.get('roles') ?? [];
  const roles = typeof claimed === 'string' ? [claimed] : claimed;
  if (!claims || typeof expiry !== 'number' || !isTextList(roles))
    return { ...ANONYMOUS, refusal: 'The token is malformed.' };
  if (expiry * 1000 <= Date.now()) return { ...ANONYMOUS, refusal: 'The token has expired.' };
  const username = claims.get('username');
  const who = typeof username === 'string' ? `"${username}"` : "the token's bearer";
  const remark = `Previewed as ${who} with ${roles.join(', ') || 'no roles'}. The token's signature is not verified.`;
  return { authenticated: true, roles, remark };
}

export function identityOf(viewer: Viewer | undefined): Identity {
  if (viewer === undefined) return ANONYMOUS;
  if (typeof viewer === 'object' && 'jwt' in viewer && typeof viewer.jwt === 'string')
    return readToken(viewer.jwt);
  if (typeof viewer === 'object' && 'roles' in viewer && isTextList(viewer.roles))
    return { authenticated: true, roles: viewer.roles };
  throw new InvalidRequest('"viewer" must be {"roles": [...]} or {"jwt": "..."}.');
}
