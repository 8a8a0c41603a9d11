// What the page of a case and the page of a cause share.
import { findRule, sourcesFor } from '../../spec/rules/index.js';
import type { PageResult } from '../page-data.js';
import { copyButton, h, type Child } from './dom.js';

export function ruleSection({ rule: id, profile, required }: Pick<PageResult, 'rule' | 'profile' | 'required'>): Child {
  const rule = findRule(id);
  const sources = rule ? sourcesFor(rule, profile) : [];
  return h(
    'section',
    { class: 'rule' },
    h('h3', {}, `Rule ${id}`, h('span', { class: 'muted' }, required ? 'required' : 'advisory: never fails the gate')),
    h('p', {}, withCode(rule?.statement ?? 'This version of the suite has no such rule.')),
    rule?.note && h('p', { class: 'muted' }, withCode(rule.note)),
    h(
      'ul',
      {},
      sources.map(({ title, url }) => h('li', {}, h('a', { href: url, target: '_blank', rel: 'noreferrer' }, title))),
    ),
  );
}

/** The catalogue marks names with backticks. */
export function withCode(text: string): Child {
  return text.split('`').map((part, at) => (at % 2 === 1 ? h('code', {}, part) : part));
}

export function commandSection(title: string, command: string): Child {
  const copy = copyButton('Copy', () => command);
  return h('section', {}, h('h3', {}, title, copy), h('pre', { class: 'command' }, command));
}
