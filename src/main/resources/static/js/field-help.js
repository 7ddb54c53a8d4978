// Shows the section of the guide that a field's "?" leads to, in a dialog, so that the form stays where it is.

const dialog = Object.assign(document.createElement('dialog'), { className: 'field-help-dialog' });
dialog.setAttribute('aria-labelledby', 'field-help-title');
dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());

document.addEventListener('click', async event => {
  const link = event.target.closest('a.field-help');
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const response = await fetch(`/help/topics/${link.hash.slice(1)}`).catch(() => null);
  if (!response?.ok) {
    open(link.href);
    return;
  }
  dialog.replaceChildren(Object.assign(document.createElement('div'), { innerHTML: await response.text() }));
  document.body.append(dialog);
  dialog.showModal();
});
