// Ties the editor, the interpreter and the drawing of the machine to the buttons and the address.
import {readProgram, writeProgram} from './editor.js';
import {Interpreter} from './interpreter.js';
import {exampleOf, fromFragment, toFragment, toText} from './link.js';
import {figure, hideMachine, showMachine} from './machine.js';

const RUN_SECONDS = 2;
/** Getting to a later step than this takes long enough to be noticed. */
const QUICK_STEPS = 20_000;
const TYPING_PAUSE_MS = 250;
/** Chromium opens no longer address. */
const MAX_LINK_LENGTH = 2_000_000;

const interpreter = new Interpreter();
const status = byId('status', HTMLParagraphElement);
const stepField = byId('step-number', HTMLInputElement);
const copied = byId('copied', HTMLTextAreaElement);

/** The step that is shown, or that will be once the interpreter has caught up. */
let step = 0;
let shownStep = 0;
let hasEnded = false;
/** @type {{step: number, seconds: number} | undefined} */
let nextStop;
let isMoving = false;
let typingTimer = 0;

/** @type {(className: string, ...parts: (Node | string)[]) => void} */
function say(className, ...parts) {
  status.className = className;
  status.replaceChildren(...parts);
}

/** @type {(code: string, origin: number | undefined) => string} */
function placeOf(code, origin) {
  if (origin === undefined) return '';
  const lines = [...toText(code)].slice(0, origin).join('').split('\n');
  return ` (line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1})`;
}

/** @type {(snapshot: Snapshot, program: Program, hasRunOutOfTime: boolean) => void} */
function sayWhere({has_ended, status: ending, error, message = '', steps}, {code}, hasRunOutOfTime) {
  const at = `step ${figure(step)}${placeOf(code, steps[0]?.origin)}`;
  if (!has_ended && hasRunOutOfTime) say('', `Still running at step ${figure(step)}. Run again to go on.`);
  else if (!has_ended) say('', step === 0 ? 'Ready.' : `Paused after ${at}.`);
  else if (ending === 'finished') say('good', `Finished after ${figure(step)} step${step === 1 ? '' : 's'}.`);
  else if (ending === 'error') say('bad', element('code', {className: 'id'}, error ?? ''), ` at ${at}: `, codeText(message));
  else say('bad', `Stopped at ${at}: ${message}.`);
}

function stop() {
  if (interpreter.isBusy) interpreter.stop();
  isMoving = false;
  nextStop = undefined;
}

/** Moves that come faster than the interpreter answers, as from a key held down, are merged into the last. */
async function moveTo(/** @type {number} */ wanted, seconds = 0) {
  settleEdit();
  step = Math.min(Math.max(0, wanted), Number.MAX_SAFE_INTEGER);
  nextStop = {step, seconds};
  if (seconds > 0 || step > QUICK_STEPS) say('', 'Running…');
  if (isMoving) return;
  isMoving = true;
  try {
    while (nextStop) {
      const [program, question] = [readProgram(), nextStop];
      nextStop = undefined;
      const snapshot = await interpreter.ask(program, question);
      showMachine(snapshot, program.language);
      // Wrapping would tear a grid apart.
      byId('code', HTMLTextAreaElement).wrap = snapshot.threads.length > 0 ? 'off' : 'soft';
      shownStep = snapshot.steps[0]?.number ?? 0;
      if (nextStop) continue;
      step = shownStep;
      hasEnded = snapshot.has_ended;
      stepField.value = String(step);
      sayWhere(snapshot, program, question.seconds > 0);
    }
  } catch (error) {
    say('bad', `Cannot run: ${/** @type {Error} */ (error).message}.`);
  }
  stop();
}

function saveInAddress() {
  const fragment = toFragment(readProgram());
  history.replaceState(null, '', fragment.length <= MAX_LINK_LENGTH ? fragment : '#');
  return fragment.length <= MAX_LINK_LENGTH;
}

/** Does now what was waiting for a pause in the typing. */
function settleEdit() {
  if (typingTimer !== 0) saveInAddress();
  clearTimeout(typingTimer);
  typingTimer = 0;
}

const run = () => moveTo(hasEnded ? 0 : step, RUN_SECONDS);

function forgetRun() {
  stop();
  [step, shownStep, hasEnded, copied.hidden] = [0, 0, false, true];
  hideMachine();
}

function openLink() {
  forgetRun();
  try {
    writeProgram(fromFragment(location.hash));
    const wanted = history.state?.step ?? /[#&]step=(\d+)/.exec(location.hash)?.[1];
    if (wanted === undefined) moveTo(0, RUN_SECONDS);
    else moveTo(Number(wanted));
  } catch (error) {
    say('bad', /** @type {Error} */ (error).message);
  }
}

/** The text is shown too, since a browser may refuse the clipboard. */
async function copy(/** @type {string} */ text, /** @type {string} */ what) {
  Object.assign(copied, {value: text, hidden: false, rows: Math.min(12, text.split('\n').length + 1)});
  try {
    await navigator.clipboard.writeText(text);
    say('good', `Copied ${what}.`);
  } catch {
    copied.select();
    say('', `Copy ${what} from the box that has opened.`);
  }
}

async function copyCase() {
  const program = readProgram();
  stop();
  settleEdit();
  try {
    await copy((await interpreter.ask(program, {rules: program.language.rules})).yaml, 'the case');
  } catch (error) {
    copied.hidden = true;
    say('bad', `Cannot make a case: ${/** @type {Error} */ (error).message}.`);
  }
}

const actions = {
  run,
  'to-start': () => { stop(); moveTo(0); },
  back: () => moveTo(step - 1),
  forward: () => moveTo(step + 1),
  stop: () => {
    if (!interpreter.isBusy) return;
    stop();
    step = shownStep;
    stepField.value = String(step);
    say('', `Stopped. Step ${figure(step)} is shown.`);
  },
  'copy-link': () => (saveInAddress() ? copy(location.href, 'the link') : say('bad', 'The program is too long for a link.')),
  'copy-case': copyCase,
};
for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).addEventListener('click', action);

stepField.addEventListener('change', () => {
  stop();
  moveTo(Math.trunc(stepField.valueAsNumber) || 0);
});
byId('controls', HTMLDivElement).addEventListener('keydown', event => {
  const action = {ArrowLeft: actions.back, ArrowRight: actions.forward}[event.key];
  if (event.target !== stepField && !event.altKey) action?.();
});
document.addEventListener('keydown', event => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run();
});
byId('editor', HTMLFormElement).addEventListener('input', ({target}) => {
  const program = readProgram();
  // Another language brings its example, unless that would throw something of the user's away.
  const isUntouched = program.files.length === 0 &&
    [{code: '', stdin: ''}, ...LANGUAGES.map(exampleOf)].some(({code, stdin}) => code === program.code && stdin === program.stdin);
  if (target instanceof HTMLSelectElement && isUntouched) writeProgram(exampleOf(program.language));
  forgetRun();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(() => moveTo(0), TYPING_PAUSE_MS);
});
// Coming back from a rule's text finds the same step.
byId('steps', HTMLElement).addEventListener('click', () => history.replaceState({step}, ''));
// The skip link must not take the place of the program in the address.
byId('skip', HTMLAnchorElement).addEventListener('click', event => {
  event.preventDefault();
  byId('code', HTMLTextAreaElement).focus();
});
addEventListener('hashchange', openLink);
openLink();
