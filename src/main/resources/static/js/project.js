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
