// Brings the form in step with the server's copy without replacing any control, so focus, caret and undo stay put.

function valueOf(control) {
  return control.type === 'checkbox' ? control.checked : control.value;
}

/** What each control holds now. */
export function valuesOf(form) {
  return new Map([...form.querySelectorAll('input, select, textarea')].map(control => [control, valueOf(control)]));
}

/** Patches `form` to be like `fresh`. A control that no longer holds its `sent` value was typed in since, and keeps it. */
export function patch(form, fresh, sent) {
  const twin = element => element.id && form.querySelector(`#${CSS.escape(element.id)}`);
  for (const rows of fresh.querySelectorAll('.rows')) {
    const own = twin(rows);
    while (own.children.length > rows.children.length) own.lastElementChild.remove();
    own.append(...[...rows.children].slice(own.children.length).map(row => document.importNode(row, true)));
  }
  for (const element of fresh.querySelectorAll('[id]')) {
    const own = twin(element);
    if (!own) continue;
    // A field is not taken away from under the caret.
    own.hidden = element.hidden && !(own.matches('.field') && own.querySelector('input:focus, textarea:focus'));
    if (element.matches('input, select, textarea')) patchControl(own, element, sent);
    else if (element.matches('details')) patchFold(own, element);
    else if (element.matches('.hole-editor')) Object.assign(own.dataset, element.dataset);
    else if ('patch' in element.dataset) patchContent(own, element);
  }
}

function patchControl(own, fresh, sent) {
  const typedSince = sent.has(own) && sent.get(own) !== valueOf(own);
  if (own.matches('select') && !typedSince && optionsOf(own) !== optionsOf(fresh)) patchContent(own, fresh);
  if (!typedSince && valueOf(own) !== valueOf(fresh)) own[own.type === 'checkbox' ? 'checked' : 'value'] = valueOf(fresh);
  if (fresh.hasAttribute('aria-invalid')) own.setAttribute('aria-invalid', 'true');
  else own.removeAttribute('aria-invalid');
}

function optionsOf(select) {
  return [...select.options].map(option => `${option.value} ${option.text}`).join('\n');
}

/** A fold opens for an error inside it, and only the user closes it. A pinned one stays open while it is needed. */
function patchFold(own, fresh) {
  const pinned = fresh.matches('.pinned');
  if (pinned || own.matches('.pinned')) own.open = fresh.open;
  own.className = fresh.className;
  own.firstElementChild.tabIndex = pinned ? -1 : 0;
  if (fresh.querySelector('[aria-invalid]')) own.open = true;
}

function patchContent(own, fresh) {
  if (own.innerHTML !== fresh.innerHTML) own.replaceChildren(...document.importNode(fresh, true).childNodes);
}
