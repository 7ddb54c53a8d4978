// Opens a bar's sheet when the bar is clicked in a truss's drawing.

document.documentElement.classList.add('scripted');
document.addEventListener('click', ({ target }) => {
  const bar = target.closest('[data-bar]');
  if (bar) document.getElementById(`bar-${bar.dataset.bar}`)?.click();
});
