// Asks before leaving a form that holds unsaved text, and previews an instructor's text as it is typed.
"use strict";

for (const form of document.querySelectorAll("form[data-unsaved]")) {
  form.addEventListener("input", () => (form.dataset.unsaved = "true"));
  form.addEventListener("submit", event => {
    // The member form's own buttons are handled in place, and save nothing.
    if (event.submitter?.name !== "do") form.dataset.unsaved = "false";
  });
  window.addEventListener("beforeunload", event => {
    if (form.dataset.unsaved === "true") event.preventDefault();
  });
}

for (const preview of document.querySelectorAll("[data-preview-of]")) {
  const form = preview.closest("form");
  const text = form.elements[preview.dataset.previewOf];
  let pause;
  text.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(refresh, 350);
  });

  async function refresh() {
    const asked = text.value;
    const body = new URLSearchParams({ text: asked, _csrf: form.elements._csrf.value });
    const answer = await fetch("/teach/text-preview", { method: "POST", body, redirect: "error" }).catch(() => null);
    // After a failure the box is emptied, since the old preview would be that of another text.
    const html = answer?.ok ? await answer.text() : "";
    if (asked === text.value) preview.innerHTML = html;
  }
}
