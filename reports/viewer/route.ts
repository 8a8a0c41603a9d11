// What the page shows is all in its address: #<case id>?<filters>, or #cause-<number>?<filters>.

const OPTIONS = ['on', 'q', 'status', 'profile', 'backend', 'disagree', 'cause'] as const;

/** An empty field is not set. `on` is the backend that a case is shown for; it and `backend` count from 1. */
export type Route = Record<'id' | (typeof OPTIONS)[number], string>;

export const NO_FILTERS = { q: '', status: '', profile: '', backend: '', disagree: '', cause: '' };

export const causeId = (number: number): string => `cause-${number}`;

export function currentRoute(): Route {
  const [id = '', query] = location.hash.slice(1).split(/\?(.*)/);
  const parameters = new URLSearchParams(query);
  const options = Object.fromEntries(OPTIONS.map((name) => [name, parameters.get(name) ?? '']));
  // Unlike decodeURIComponent, this does not throw on a damaged link.
  return { ...options, id: new URLSearchParams(`id=${id.replaceAll('+', '%2B')}`).get('id') } as Route;
}

/** The address of the current view with these changes. */
export function linkTo(changes: Partial<Route>): string {
  const route = { ...currentRoute(), ...changes };
  const encode = (text: string): string =>
    new URLSearchParams({ text })
      .toString()
      .slice('text='.length)
      .replace(/%2F|%3D/g, decodeURIComponent);
  const query = OPTIONS.filter((name) => route[name]).map((name) => `${name}=${encode(route[name])}`);
  return `#${encode(route.id).replaceAll('+', '%20')}${query.length > 0 ? '?' : ''}${query.join('&')}`;
}

/** Changes the view. Only a move between the overview and a case is a step for the Back button. */
export function go(changes: Partial<Route>): void {
  const isStep = changes.id !== undefined && !changes.id !== !currentRoute().id;
  history[isStep ? 'pushState' : 'replaceState'](null, '', linkTo(changes));
  dispatchEvent(new HashChangeEvent('hashchange'));
}
