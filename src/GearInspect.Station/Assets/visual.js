// The dialog of the visual inspection shows what is stored, saves all that it was given, and does not close in silence over what it has not.
import { refuse, sendForm } from './actions.js';

const form = () => document.getElementById('visual');
const photoForm = () => document.getElementById('photo-form');
const findings = () => new URLSearchParams(new FormData(form())).toString();
const photo = () => photoForm().elements.photo.value + photoForm().elements.caption.value;
let stored, warnedOf, isSaving = false;

function showStored() {
  form().querySelector('.stored').replaceChildren(document.getElementById('stored-visual').content.cloneNode(true));
  photoForm().querySelector('output').textContent = '';
  document.getElementById('resumed')?.remove();
  stored = findings();
  warnedOf = undefined;
}

// Closing a second time, with nothing changed in between, discards the ticks and the photograph.
function warnIfUnsaved(event) {
  const now = findings() + photo();
  if (now === stored || now === warnedOf) {
    photoForm().reset();
    return;
  }

  warnedOf = now;
  event.preventDefault();
  event.stopPropagation();
  refuse(form().dataset.unsaved);
}

// The photograph and the findings are sent apart, so that a refusal of one does not cost the other.
async function save() {
  const added = photo() ? await sendForm(photoForm()) : { ok: true };
  if (added.ok) photoForm().reset();

  const saved = await sendForm(form());
  if (!saved.ok) {
    if (!added.ok && added.refusal !== saved.refusal) refuse(`${saved.refusal} ${added.refusal}`);
    return;
  }
  if (added.ok) {
    form().closest('dialog').close();
    return;
  }

  form().elements.shownVersion.value = saved.headers.get('X-Shown-Version');
  stored = findings();
  warnedOf = stored + photo();
  refuse(`${form().dataset.photoRefused} ${added.refusal}`);
}

document.addEventListener('submit', async event => {
  if (event.target !== form()) return;
  event.preventDefault();
  event.stopPropagation();
  if (isSaving) return;

  isSaving = true;
  await save().finally(() => isSaving = false);
}, { capture: true });

document.addEventListener('click', event => {
  if (event.target.closest('[data-dialog=looking]')) showStored();
  if (event.target.closest('#looking [data-close]')) warnIfUnsaved(event);
}, { capture: true });

document.addEventListener('cancel', event => {
  if (event.target.id === 'looking') warnIfUnsaved(event);
}, { capture: true });
