const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/** The core holds a byte that is not UTF-8 as a lone surrogate. People know it as a Latin-1 character. */
export function readable(text: string): string {
  return text.replace(LONE_SURROGATE, (half) =>
    half >= '\udc80' && half <= '\udcff' ? String.fromCharCode(half.charCodeAt(0) & 0xff) : '\ufffd',
  );
}
