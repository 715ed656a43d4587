'use strict';
{
  const MOST_MATCHES = 30;
  const form = byId('search', HTMLFormElement);
  const field = /** @type {HTMLInputElement} */ (form.querySelector('input'));
  const list = byId('matches', HTMLDivElement);

  /** @typedef {{rank: number, language: Language, rule: string, parts: (Node | string)[]}} Match */

  /** @type {(language: Language, query: string) => Match[]} Those with a rank of -1 do not match. */
  const matchesIn = (language, query) => {
    const words = query.toLowerCase();
    const operators = language.operators.map(({spellings, name, effect, rule}) => ({
      // A spelling is matched with its case, because `p` and `P` are different operators.
      rank: [spellings.includes(query), name.toLowerCase() === words, spellings.some(each => each.includes(query)),
        words.length > 1 && name.toLowerCase().includes(words)].indexOf(true),
      language,
      rule,
      parts: [element('kbd', {}, codeText(spellings.includes(query) ? query : spellings.length > 1 ? `${spellings[0]}…${spellings.at(-1)}` : spellings[0])), ` ${name} `,
        element('code', {}, effect)],
    }));
    const rules = language.rules.map(({id, text}) => ({
      rank: words.length < 2 ? -1 : id.includes(words) ? 4 : text.toLowerCase().includes(words) ? 5 : -1,
      language,
      rule: id,
      parts: [element('code', {className: 'id'}, id), ': ', ...prose(text)],
    }));
    return [...operators, ...rules].filter(match => match.rank >= 0);
  };

  const showMatches = () => {
    // The space is an operator too.
    const query = field.value.trim() || field.value;
    list.hidden = query === '';
    if (list.hidden) return;
    /** @param {Match} match */
    const isForeign = match => Number(match.language.name !== document.body.dataset.language);
    const matches = LANGUAGES.flatMap(language => matchesIn(language, query))
      .sort((one, other) => isForeign(one) - isForeign(other) || one.rank - other.rank);
    list.replaceChildren(...matches.slice(0, MOST_MATCHES).map(({language, rule, parts}) => element(
      'a', {href: ruleAddress(language, rule)}, element('span', {className: 'aside'}, language.title), element('span', {}, ...parts))));
    if (matches.length === 0) list.append(element('p', {className: 'aside', role: 'status'}, 'No operator or rule matches.'));
  };

  field.addEventListener('input', showMatches);
  field.addEventListener('focus', showMatches);
  form.addEventListener('submit', event => {
    event.preventDefault();
    if (!list.hidden) list.querySelector('a')?.click();
  });
  form.addEventListener('keydown', event => {
    const stops = [field, ...list.querySelectorAll('a')];
    const move = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (move === undefined && event.key !== 'Escape') return;
    event.preventDefault();
    stops[move ? stops.findIndex(stop => stop === event.target) + move : 0]?.focus();
    list.hidden = move === undefined || field.value === '';
  });
  // Safari gives a clicked link no focus, so the list cannot simply close when the focus leaves it.
  document.addEventListener('click', ({target}) => { if (target !== field) list.hidden = true; });
  document.addEventListener('focusin', ({target}) => { if (!form.contains(/** @type {Node} */ (target))) list.hidden = true; });
  document.addEventListener('keydown', event => {
    if (event.key !== '/' || (event.target instanceof Element && event.target.matches('input, textarea, select'))) return;
    event.preventDefault();
    field.select();
    field.focus();
  });
  form.hidden = false;
}
