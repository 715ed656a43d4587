// The page is complete without this script, which only hides and opens what is already there.
const filters = /** @type {HTMLFormElement} */ (document.getElementById('filters'));
const search = /** @type {HTMLInputElement} */ (document.getElementById('search'));
const level = /** @type {HTMLSelectElement} */ (document.getElementById('level'));
const broken = /** @type {HTMLInputElement} */ (document.getElementById('broken'));

/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));

function applyFilters() {
  const wanted = search.value.trim().toLowerCase();
  /** @param {HTMLElement} element */
  const mentions = element => (element.textContent ?? '').toLowerCase().includes(wanted);
  /** @param {HTMLElement} element */
  const hasLevel = element => level.value === '' || element.dataset.level === level.value;

  for (const cause of all('.cause')) {
    const isNamed = all(':scope > :not(.cases)', cause).some(mentions);
    const cases = all('.case', cause);
    for (const each of cases) each.hidden = !(hasLevel(each) && (isNamed || mentions(each)));
    cause.hidden = cases.every(each => each.hidden);
    for (const list of all('.cases', cause)) list.toggleAttribute('open', !isNamed);
  }
  for (const rule of all('.rule')) {
    rule.hidden = !(hasLevel(rule) && mentions(rule) && (!broken.checked || rule.querySelector('.bad')));
  }
}

filters.hidden = false;
filters.addEventListener('input', applyFilters);
filters.addEventListener('submit', event => event.preventDefault());
applyFilters();
