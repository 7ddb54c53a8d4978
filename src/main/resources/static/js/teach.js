// Asks before leaving an instructor's form that holds unsaved text.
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
