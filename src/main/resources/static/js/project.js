// The member list's selection: ticks a page at once, counts what is ticked, and keeps the actions in view.
(() => {
  const form = document.getElementById('selection');
  if (!form) return;
  const boxes = [...form.querySelectorAll('input[name=member]')];
  const page = document.getElementById('tick-page');
  const all = form.elements.all;
  const counter = form.querySelector('output');
  const bar = form.querySelector('.selection-bar');

  function show() {
    const ticked = boxes.filter((box) => box.checked).length;
    page.checked = ticked === boxes.length;
    page.indeterminate = ticked > 0 && !page.checked;
    const count = all.checked ? Number(counter.dataset.total) : ticked;
    counter.textContent = counter.dataset.pattern.replace('#', count);
    bar.classList.toggle('in-use', count > 0);
    for (const button of bar.querySelectorAll('button')) button.disabled = count === 0;
  }

  form.addEventListener('change', ({ target }) => {
    if (target === page || target === all) boxes.forEach((box) => (box.checked = target.checked));
    if (!target.checked) all.checked = false;
    show();
  });
  // Also after going back, when the browser restores the ticks.
  window.addEventListener('pageshow', show);
  page.hidden = false;
})();

// Asks before a page is left while a form with "data-guard" holds edits that were not sent.
for (const form of document.querySelectorAll('form[data-guard]')) {
  const state = () => new URLSearchParams(new FormData(form)).toString();
  // A form that came back with errors, or with a suggested fix, is unsaved from the start.
  let saved = form.dataset.guard === 'edited' ? null : undefined;
  let meant = false;
  // Other scripts may still be arranging the form, so its state is taken when someone first touches it.
  for (const type of ['pointerdown', 'keydown', 'focusin']) {
    window.addEventListener(type, () => (saved = saved === undefined ? state() : saved), true);
  }
  window.addEventListener('submit', (event) => (meant = event.target === form && !event.defaultPrevented));
  form.addEventListener('click', ({ target }) => (meant = target.closest('[data-discards]') !== null));
  window.addEventListener('beforeunload', (event) => {
    if (!meant && saved !== undefined && saved !== state()) event.preventDefault();
    meant = false;
  });
}
