// Keeps a truss's results in step with its tables. Without it, the form's buttons do the same work.

const PAUSE = 500;
// The server takes a form of 2 MB.
const LONGEST_FORM = 2_000_000;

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

function onResultClick(event) {
  const bar = event.target.closest('[data-bar]');
  if (bar) byId(`bar-${bar.dataset.bar}`)?.click();
  const problem = event.target.closest('[data-line]');
  if (!problem) return;
  event.preventDefault();
  const control = byId(problem.hash.slice(1));
  control.closest('details')?.setAttribute('open', '');
  control.focus();
  if (problem.dataset.line > 0) selectLine(control, Number(problem.dataset.line));
}

/** SAP2000 writes in the code page of Windows, and some editors in UTF-16. */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** A visitor may not send a multipart form, so the file goes as the text of a field. */
async function openFile({ target }) {
  const [file] = target.files;
  if (!file) return;
  const text = file.size > LONGEST_FORM ? null : decode(new Uint8Array(await file.arrayBuffer()));
  const fields = new URLSearchParams(new FormData(form));
  fields.set('file', text);
  const fits = text !== null && fields.toString().length < LONGEST_FORM;
  target.setCustomValidity(fits ? '' : target.dataset.tooLarge);
  if (!target.reportValidity()) return;
  byId('file').value = text;
  byId('open').click();
}

form.classList.add('scripted');
form.addEventListener('input', onInput);
byId('roof').addEventListener('keydown', event => {
  if (event.key !== 'Enter' || !event.target.matches('input')) return;
  event.preventDefault();
  byId('generate').click();
});
result.addEventListener('click', onResultClick);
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
