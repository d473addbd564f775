// The dialog of the visual inspection shows what is stored, and does not close in silence over ticks that are not.
import { refuse } from './actions.js';

const form = () => document.getElementById('visual');
const typed = () => new URLSearchParams(new FormData(form())).toString();
let stored, warnedOf;

function showStored() {
  form().querySelector('.stored').replaceChildren(document.getElementById('stored-visual').content.cloneNode(true));
  stored = typed();
  warnedOf = undefined;
}

// Closing a second time, with nothing changed in between, discards the ticks.
function warnIfUnsaved(event) {
  const now = typed();
  if (now === stored || now === warnedOf) return;

  warnedOf = now;
  event.preventDefault();
  event.stopPropagation();
  refuse(form().dataset.unsaved);
}

document.addEventListener('click', event => {
  if (event.target.closest('[data-dialog=looking]')) showStored();
  if (event.target.closest('#looking [data-close]')) warnIfUnsaved(event);
}, { capture: true });

document.addEventListener('cancel', event => {
  if (event.target.id === 'looking') warnIfUnsaved(event);
}, { capture: true });
