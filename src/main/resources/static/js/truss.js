// Keeps a truss's results in step with its tables. Without it, the form's buttons do the same work.

import './truss-drawing.js';

const PAUSE = 500;
// The server takes a form of 2 MB, and a model of 8 MB.
const LONGEST_FORM = 2_000_000;
const LARGEST_FILE = 8 * 1024 * 1024;

const byId = id => document.getElementById(id);
const form = byId('truss');
const result = byId('result');
let timer = null;

function recheck(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = null;
    htmx.trigger(result, 'recheck');
  }, delay);
}

function onInput({ target }) {
  if (target.id === 'view') recheck(0);
  else if (target.closest('#roof')) byId('roof-changed').hidden = !byId('bars').value.trim();
  else if (target.closest('#model') && !target.closest('#opening')) {
    byId('enter').value = 'check';
    result.classList.add('stale');
    recheck(PAUSE);
  }
}

function selectLine(table, line) {
  const lines = table.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  table.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
  table.scrollTop = (line - 3) * parseFloat(getComputedStyle(table).lineHeight);
}

function onProblemClick(event) {
  const problem = event.target.closest('[data-line]');
  if (!problem) return;
  event.preventDefault();
  const control = byId(problem.hash.slice(1));
  control.closest('details')?.setAttribute('open', '');
  control.focus();
  if (problem.dataset.line > 0) selectLine(control, Number(problem.dataset.line));
}

/** A visitor may not send a multipart form, so the file goes in a field, as gzip in Base64. */
async function packed(file) {
  const zipped = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  return btoa(Array.from(new Uint8Array(zipped), byte => String.fromCharCode(byte)).join(''));
}

async function openFile({ target }) {
  const [file] = target.files;
  if (!file) return;
  const text = file.size > LARGEST_FILE ? null : await packed(file);
  const fields = new URLSearchParams(new FormData(form));
  fields.set('packed', text);
  const fits = text !== null && fields.toString().length < LONGEST_FORM;
  target.setCustomValidity(fits ? '' : target.dataset.tooLarge);
  if (!target.reportValidity()) return;
  byId('packed').value = text;
  byId('open').click();
  byId('packed').value = '';
}

form.addEventListener('input', onInput);
byId('roof').addEventListener('keydown', event => {
  if (event.key !== 'Enter' || !event.target.matches('input')) return;
  event.preventDefault();
  byId('generate').click();
});
result.addEventListener('click', onProblemClick);
result.addEventListener('htmx:afterSwap', () => result.classList.toggle('stale', timer !== null));
byId('picker').hidden = false;
byId('picked').addEventListener('change', openFile);
byId('language-switch').addEventListener('click', event => {
  event.preventDefault();
  byId('keep-language').click();
});
// Going back may refill the tables with edits that the page's results do not have.
addEventListener('pageshow', () => {
  const edited = control => control.value !== control.defaultValue;
  if (![...byId('model').querySelectorAll('textarea, input')].some(edited)) return;
  result.classList.add('stale');
  recheck(0);
});
