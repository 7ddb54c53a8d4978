// Keeps an exercise's answers in this browser, so that a student who reopens it finds them. The server stores none.
"use strict";

(() => {
  const form = document.querySelector("form[data-remember]");
  if (!form) return;
  const key = "tirante-answers/" + form.dataset.remember;
  const forget = document.getElementById("forget-answers");
  const names = new Set([...form.querySelectorAll(".answer input")].map(input => input.name));
  const typed = () => new URLSearchParams([...new FormData(form)].filter(([name, value]) => names.has(name) && value));

  function reopenWith(answers) {
    const address = new URL(location.href);
    address.hash = "";
    for (const name of [...names, "steps"]) address.searchParams.delete(name);
    for (const [name, value] of answers) address.searchParams.set(name, value);
    location.replace(address);
  }

  function remember() {
    const answers = typed().toString();
    if (answers) localStorage.setItem(key, answers);
    else localStorage.removeItem(key);
    forget.hidden = !answers;
  }

  try {
    // The form always sends "steps", so an address without it was opened from a link.
    const fromLink = !new URLSearchParams(location.search).has("steps") && !typed().toString();
    const kept = localStorage.getItem(key);
    if (fromLink && kept) return reopenWith([...new URLSearchParams(kept), ["steps", "0"]]);
    if (typed().toString()) remember();
  } catch {
    // The browser's settings forbid storage. The exercise works without it.
    return;
  }
  form.addEventListener("input", remember);
  forget.addEventListener("click", () => {
    localStorage.removeItem(key);
    reopenWith([]);
  });
})();
