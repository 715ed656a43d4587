'use strict';
// The page is complete without this script, which only hides and opens what is already there.
const [filters, search, level, broken] = ['filters', 'search', 'level', 'broken'].map(id => document.getElementById(id));

function applyFilters() {
  const wanted = search.value.trim().toLowerCase();
  const mentions = element => element.textContent.toLowerCase().includes(wanted);
  const hasLevel = element => level.value === '' || element.dataset.level === level.value;

  for (const cause of document.querySelectorAll('.cause')) {
    const isNamed = mentions(cause.querySelector('summary'));
    const cases = [...cause.querySelectorAll('.case')];
    for (const each of cases) each.hidden = !(hasLevel(each) && (isNamed || mentions(each)));
    cause.hidden = cases.every(each => each.hidden);
    cause.open = wanted !== '' || cause === document.querySelector('.cause');
  }
  for (const rule of document.querySelectorAll('.rule')) {
    rule.hidden = !(hasLevel(rule) && mentions(rule) && (!broken.checked || rule.querySelector('.bad')));
  }
}

filters.hidden = false;
filters.addEventListener('input', applyFilters);
filters.addEventListener('submit', event => event.preventDefault());
applyFilters();
