// Recalculates the member form as it is typed in. htmx sends it and swaps the sheet; the form itself is only patched.
import './field-help.js';
import { patch, valuesOf } from './form-patch.js';
import { refreshHoleEditors } from './hole-editor.js';

const TYPING_PAUSE_MS = 200;
const KEPT = 'tirante.form';

const root = document.querySelector('.member-form[hx-post]');
const result = document.getElementById('member-result');
const pane = result?.parentElement;
const shapeSelect = document.getElementById('f-section-shape');
const replaced = document.getElementById('f-replaced');

let timer;
let edits = 0;
let sent = { edits: 0, values: new Map(), commands: [] };
let commands = [];
let restored = null;
let awaitedLink = null;
let shapeBefore = shapeSelect?.value;

function recalculate(delay) {
  edits++;
  root.dataset.edited = '';
  setState('stale');
  clearTimeout(timer);
  timer = setTimeout(() => htmx.trigger(root, 'recalculate'), delay);
}

function edited({ target }) {
  followSection(target);
  recalculate(target.matches('select, [type=checkbox]') ? 0 : TYPING_PAUSE_MS);
}

/**
 * An edit of the section asks the server to fit the rest to it, and an edit of the joint makes the fitted one the user's.
 * A form with no sheet is a request for a design, whose blanks must stay blank.
 */
function followSection(control) {
  if (result && control.closest('#block-section') && !commands.at(-1)?.startsWith('section:')) {
    commands.push(`section:${shapeBefore}:${document.documentElement.lang}`);
  }
  if (control.closest('#panel-connection, #block-properties')) replaced.value = '';
  shapeBefore = shapeSelect?.value;
}

/** The bar repeats the verdict only while the sheet's own is out of sight. */
const verdictWatch = new IntersectionObserver(
  entries => pane.toggleAttribute('data-verdict-away', !entries.at(-1).isIntersecting),
  { rootMargin: '-60px 0px' });

function watchVerdict() {
  verdictWatch.disconnect();
  const verdict = result?.querySelector('.verdict-word, .result-problems h2');
  if (verdict) verdictWatch.observe(verdict);
}

function setState(state) {
  root.dataset.state = state;
  if (!pane) return;
  // A sheet hidden by a failure stays hidden while the next request is under way.
  if (state !== 'stale') pane.toggleAttribute('data-failed', state === 'failed');
  result.setAttribute('aria-busy', state === 'stale');
}

function beforeSending({ detail }) {
  sent = { edits, values: valuesOf(root), commands, restored };
  if (restored) {
    [...detail.formData.keys()].forEach(name => detail.formData.delete(name));
    restored.forEach(([name, value]) => detail.formData.append(name, value));
  }
  commands.forEach(command => detail.formData.append('do', command));
  commands = [];
  restored = null;
}

function beforeSwapping({ detail }) {
  const answer = new DOMParser().parseFromString(detail.serverResponse, 'text/html');
  const fresh = answer.querySelector('.member-form');
  if (detail.isError || !fresh) {
    detail.shouldSwap = false;
    return;
  }
  sent.answered = true;
  const focused = document.activeElement;
  const block = focused.closest('.block');
  patch(root, fresh, sent.values);
  refreshHoleEditors(root);
  shapeBefore = shapeSelect?.value;
  if (sent.commands.length) placeFocus(sent.commands.findLast(command => !command.startsWith('section:')) ?? '', focused, block);
  // A sheet that gives way to a list of errors keeps its room, so that the page does not jump.
  if (result) result.style.minHeight = answer.querySelector('.result-problems') ? `${result.offsetHeight}px` : '';
  if (result && 'address' in fresh.dataset) history.replaceState(null, '', fresh.dataset.address);
}

function afterAnswer() {
  watchVerdict();
  if (!sent.answered) {
    commands = [...sent.commands, ...commands];
    restored ??= sent.restored;
    awaitedLink = null;
    setState('failed');
  } else if (sent.edits === edits) {
    setState('current');
    if (pane) pane.querySelector('[role=status]').textContent = result.querySelector('.result-verdict').textContent;
    document.getElementById(awaitedLink)?.click();
    awaitedLink = null;
  }
}

/** A command's button may be gone with its row or its error, and would take the focus with it. */
function placeFocus(command, focused, block) {
  const [verb, name] = command.split(':');
  if (!focused.matches('button[name=do]')) return;
  if (verb === 'add') {
    block.querySelector('.rows > :last-child input').focus();
  } else if (!focused.checkVisibility()) {
    const controls = [root.closest('form').elements[name], ...block.querySelectorAll('textarea, .button.add')];
    controls.find(control => control?.checkVisibility?.())?.focus();
  }
}

/** The other language is another page, so all that the form holds waits for it in the tab's storage. */
function keepForOtherLanguage(event) {
  const typed = [...new FormData(root.closest('form'))].filter(([name]) => name !== '_csrf');
  sessionStorage.setItem(KEPT, JSON.stringify({ path: location.pathname, typed }));
  if ('address' in root.dataset) {
    const address = new URL(location);
    address.searchParams.set('lang', event.currentTarget.lang);
    event.currentTarget.href = address;
  }
}

function restoreKept() {
  const kept = JSON.parse(sessionStorage.getItem(KEPT));
  sessionStorage.removeItem(KEPT);
  if (kept?.path !== location.pathname) return false;
  for (const control of root.closest('form').elements) {
    const values = kept.typed.filter(([name]) => name === control.name).map(([, value]) => value);
    if (root.contains(control) || control.name === '_csrf') continue;
    if (control.matches('[type=checkbox], [type=radio]')) control.checked = values.includes(control.value);
    else if (values.length === 1) control.value = values[0];
  }
  restored = kept.typed;
  return true;
}

/** The browser refills the controls of a page that is come back to, but not its sheet. */
function refilledByBrowser() {
  return [...root.querySelectorAll('input, textarea, select')].some(control => {
    if (control.type === 'checkbox') return control.checked !== control.defaultChecked;
    if (control.type === 'select-one') return !control.selectedOptions[0]?.defaultSelected;
    return control.value !== control.defaultValue;
  });
}

function followResultLink(event) {
  const link = event.target.closest('a');
  const field = link?.getAttribute('href').startsWith('#f-') && document.getElementById(link.hash.slice(1));
  if (field) {
    event.preventDefault();
    for (let fold = field.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
    field.scrollIntoView({ block: 'center' });
    field.focus();
  } else if (link && root.dataset.state === 'stale' && !link.getAttribute('href').startsWith('#')) {
    // The link still holds the member as it was. Its successor is followed when it comes.
    event.preventDefault();
    awaitedLink = link.id;
  }
}

// The page carries only the standard sections. The thousands of others are fetched when a name is about to be typed.
async function addFurtherSections({ target }) {
  const list = target.list;
  if (list?.id !== 'section-names' || 'complete' in list.dataset) return;
  list.dataset.complete = '';
  const response = await fetch('/reference/names').catch(() => null);
  if (response?.ok) list.append(...(await response.text()).split('\n').map(name => new Option('', name)));
  else delete list.dataset.complete;
}

document.addEventListener('focusin', addFurtherSections);

if (root) {
  root.addEventListener('input', edited);
  root.addEventListener('htmx:configRequest', beforeSending);
  root.addEventListener('htmx:afterRequest', afterAnswer);
  (result ?? root).addEventListener('htmx:beforeSwap', event => event.detail.requestConfig.elt === root && beforeSwapping(event));
  root.closest('form').addEventListener('submit', event => {
    if (event.submitter?.name !== 'do') return;
    event.preventDefault();
    // Until a row is gone, the buttons of those after it name the wrong rows.
    const waiting = [...commands, ...(sent.answered ? [] : sent.commands)];
    if (!waiting.some(command => command.startsWith('remove:'))) commands.push(event.submitter.value);
    followSection(event.submitter);
    recalculate(0);
  });
  result?.addEventListener('click', followResultLink);
  pane?.querySelector('.result-failed button').addEventListener('click', () => recalculate(0));
  document.getElementById('language-switch')?.addEventListener('click', keepForOtherLanguage);
  addEventListener('pageshow', ({ persisted }) => {
    if (restoreKept() || (persisted ? root.dataset.state !== 'current' : refilledByBrowser())) recalculate(0);
  });
  refreshHoleEditors(root);
  watchVerdict();
  setState('current');
}
