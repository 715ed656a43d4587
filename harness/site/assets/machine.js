// Draws a snapshot of the machine.

const SHOWN_OUTPUT = 20_000;
/** @type {Record<string, string>} */
const ARROWS = {right: '→', down: '↓', left: '←', up: '↑'};

/** @param {string} text */
const aside = text => element('span', {className: 'aside'}, text);
/** @param {string} text */
const code = text => element('code', {}, codeText(text));
/** @param {number} count */
export const figure = count => count.toLocaleString('en');
/** @param {number} count */
const moreBelow = count => (count === 0 ? [] : [aside(`${figure(count)} more below`)]);

/**
 * A panel with no rows says so, or is hidden if it has no words for that.
 * @param {string} id
 * @param {(Node | string)[]} rows
 * @param {string} [whenEmpty]
 */
function fill(id, rows, whenEmpty) {
  const panel = byId(id, HTMLElement);
  panel.hidden = rows.length === 0 && whenEmpty === undefined;
  panel.lastElementChild?.replaceChildren(...(rows.length > 0 ? rows : [aside(whenEmpty ?? '')]));
}

/** @type {(stack: Stack, index: number, all: Stack[]) => HTMLElement} */
function stackRow({title, items, left_out}, _index, all) {
  const cells = items.map(item => element('span', {className: 'item'}, codeText(item)));
  if (left_out > 0) cells.unshift(aside(`${figure(left_out)} more`));
  return element('div', {className: 'stack'}, all.length > 1 ? element('span', {className: 'aside title'}, title) : '', ...(cells.length > 0 ? cells : [aside('empty')]));
}

/** @param {Block} block */
function blockRow({kind, label, read, unread, replaced}) {
  const heading = element('div', {}, aside(kind), ...(label === '' ? [] : [element('span', {className: 'label'}, codeText(label))]));
  const text = element('div', {className: 'text'}, element('span', {className: 'read'}, codeText(read)),
    element('span', {className: 'position', role: 'img', ariaLabel: 'reading position'}), codeText(unread));
  if (replaced !== undefined) {
    text.prepend(element('div', {}, element('del', {}, codeText(replaced))), element('div', {className: 'aside'}, '↳ tail call: replaced by'));
  }
  return element('div', {className: replaced === undefined ? 'block' : 'block replacement'}, heading, text);
}

/** @param {Thread} thread */
function threadRow({name, x, y, direction, left, top, rows, is_whole}) {
  /** @type {number[]} */
  const large = [];
  /** @type {(value: number, isCursor: boolean) => HTMLElement} */
  const cell = (value, isCursor) => {
    const isPrintable = value >= 32 && value < 127;
    if (!isPrintable && value >= 100) large.push(value);
    return element('span', {className: isCursor ? 'cursor' : isPrintable ? '' : 'number'},
      isPrintable ? String.fromCharCode(value) : value < 100 ? String(value) : '…');
  };
  const grid = element('div', {className: 'grid', tabIndex: 0, role: 'group', ariaLabel: `Grid of ${name}`}, ...rows.map((row, down) =>
    element('div', {}, ...row.map((value, across) => cell(value, left + across === x && top + down === y)))));
  const corner = is_whole ? '' : `. Only a part of the grid is shown, from (${left}, ${top}).`;
  const legend = large.length > 0 ? aside(`In reading order, … stands for ${large.join(', ')}.`) : '';
  return element('div', {className: 'thread'}, code(name), aside(` at (${x}, ${y}), heading ${direction} ${ARROWS[direction]}${corner}`), grid, legend);
}

/** @param {Name} name */
const nameRow = ({name, kind, value}) => element('div', {className: 'name'}, code(name), aside(kind), element('div', {className: 'text'}, codeText(value)));

/** @type {(step: Step, language: Language, isLatest: boolean) => HTMLElement} Only the latest has its rules in words. */
function stepRow({number, text, rules}, language, isLatest) {
  const links = rules.map(id => {
    const sentence = language.rules.find(rule => rule.id === id)?.text ?? '';
    const link = element('a', {href: ruleAddress(language, id)}, id);
    return isLatest ? element('div', {}, link, ': ', ...prose(sentence)) : link;
  });
  return element('div', {className: 'step'}, aside(figure(number)), element('div', {}, text === ' ' ? aside('space') : code(text)), element('div', {className: 'rules'}, ...links));
}

/** @param {Snapshot} snapshot */
function outputRows({stdout}) {
  if (stdout === '') return [];
  const earlier = stdout.length > SHOWN_OUTPUT ? [aside('Only the end is shown.')] : [];
  return [...earlier, element('pre', {tabIndex: 0}, codeText(stdout.slice(-SHOWN_OUTPUT), {keepsLines: true}))];
}

/** Marks what is shown as out of date, without moving the page about. */
export const hideMachine = () => byId('machine', HTMLDivElement).classList.add('outdated');

/** @type {(snapshot: Snapshot, language: Language) => void} */
export function showMachine(snapshot, language) {
  const {stacks, blocks, threads, names, steps} = snapshot;
  byId('machine', HTMLDivElement).classList.remove('outdated');
  const hasThreads = threads.length > 0;
  const deeper = moreBelow(snapshot.blocks_left_out);
  fill('output', outputRows(snapshot), 'Nothing printed');
  fill('stacks', [...stacks.map(stackRow), ...moreBelow(snapshot.stacks_left_out)], 'None');
  fill('blocks', hasThreads ? [] : [...blocks.map(blockRow), ...deeper], hasThreads ? undefined : 'Nothing is running');
  fill('threads', hasThreads ? [...threads.map(threadRow), ...deeper] : []);
  fill('names', [...names.map(nameRow), ...(snapshot.has_more_names ? [aside('and more')] : [])]);
  fill('steps', steps.map((step, index) => stepRow(step, language, index === 0)), 'None yet');

  for (const output of document.querySelectorAll('#output pre')) output.scrollTop = output.scrollHeight;
  for (const grid of document.querySelectorAll('.grid')) {
    const cursor = /** @type {HTMLElement} */ (grid.querySelector('.cursor'));
    if (cursor.offsetLeft + cursor.offsetWidth > grid.clientWidth) grid.scrollLeft = cursor.offsetLeft - grid.clientWidth / 2;
  }
}
