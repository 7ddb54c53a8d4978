// Refuses a file that is too large before it is sent, and lets a long paste through.
const chooser = document.querySelector("[data-most-bytes] #file");
chooser?.addEventListener("change", () => {
  const tooLarge = chooser.files[0]?.size > Number(chooser.form.dataset.mostBytes);
  chooser.setCustomValidity(tooLarge ? chooser.form.dataset.tooLarge : "");
  if (tooLarge) chooser.reportValidity();
});

// The server takes far less in a text field than in a file.
const LONGEST_FIELD = 200_000;
document.querySelector("#pasted")?.form.addEventListener("formdata", ({ formData }) => {
  const cells = formData.get("pasted");
  if (cells.length > LONGEST_FIELD) {
    formData.delete("pasted");
    formData.set("file", new Blob([cells]), "clipboard.tsv");
  }
});
