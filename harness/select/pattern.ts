// A pattern is a case id, a prefix of one that ends at a slash, or a glob for either.

/** Ids are in lower case, so the letter case of a pattern does not matter. */
export function normalizePattern(pattern: string): string {
  return pattern.trim().toLowerCase().replace(/\/+$/, '');
}

export function isGlob(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** `*` and `?` stay within one part of the id and `**` crosses parts. A glob with no slash may match any part. */
export function matcher(pattern: string): (id: string) => boolean {
  const text = normalizePattern(pattern);
  if (!isGlob(text)) return (id) => id.startsWith(text) && (id.length === text.length || id[text.length] === '/');
  const body = text.replace(/\*{2,}|[^\w/=-]/g, (token) => {
    if (token === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    return token.startsWith('*') ? '.*' : `\\${token}`;
  });
  const expression = new RegExp(`${text.includes('/') ? '^' : '(^|/)'}${body}(/|$)`);
  return (id) => expression.test(id);
}

/** Every non-glob pattern that matches this id, from the id itself down to its profile. */
export function prefixesOf(id: string): string[] {
  const parts = id.split('/');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('/'));
}
