// An instrument's form: what its kind and unit propose and hide, and the connection that a press of its button fills in.
import { showInstead } from './live.js';

const SIZES = ['rangeMin', 'rangeMax', 'resolution'];
const fields = document.querySelector('[data-instrument]');
const form = fields.closest('form');
const kinds = JSON.parse(fields.dataset.instrument);
const proposals = JSON.parse(form.dataset.proposals ?? '{}');
const typed = new Set();
let lastKind = form.elements.kind.value;

function showForKind() {
  const kind = kinds[form.elements.kind.value];
  const hasOneSize = kind.isStandard;
  const rangeMax = form.elements.rangeMax;

  // Pins ask only for their diameter. A set of blocks or of pins, which has a range, keeps its end.
  const isSet = kind.comesInSets || (rangeMax.value !== '' && rangeMax.value !== form.elements.rangeMin.value);
  const hidesEnd = hasOneSize && !isSet;
  rangeMax.closest('label').hidden = rangeMax.disabled = hidesEnd;
  rangeMax.closest('label').classList.toggle('required', !hasOneSize);
  rangeMax.closest('label').querySelector('.help')?.toggleAttribute('hidden', !hasOneSize);
  form.elements.resolution.closest('label').hidden = hasOneSize;

  form.elements.rangeMin.previousElementSibling.textContent = kind.startLabel;
  document.getElementById('connection').hidden = !kind.canBeConnected && !form.elements.port.value;
}

// The chosen unit stays if the kind can have it.
function proposed() {
  const inEachUnit = proposals[form.elements.kind.value] ?? [];
  return Object.entries(inEachUnit.find(each => each.unit === form.elements.unit.value) ?? inEachUnit[0] ?? {});
}

function propose() {
  // The start of a range and the one size of a standard share a field, but a value typed for one is not the other.
  if (kinds[form.elements.kind.value].isStandard !== kinds[lastKind].isStandard) SIZES.forEach(name => typed.delete(name));
  lastKind = form.elements.kind.value;

  for (const [name, value] of proposed()) {
    if (name === 'unit' || !typed.has(name)) form.elements[name].value = value ?? '';
  }
  showForKind();
}

function listen() {
  const asked = new URLSearchParams({ handler: 'Hear', listen: 'on', kind: form.elements.kind.value, port: form.elements.port.value });
  showInstead(`/new-instrument?${asked}`);
}

// The listening ends with the first gauge that is heard, so that another's press cannot change the fields unseen.
function takeHeard() {
  const heard = document.getElementById('heard');
  if (!heard?.dataset.fields) return;

  for (const [name, value] of Object.entries(JSON.parse(heard.dataset.fields))) form.elements[name].value = value;
  document.getElementById('listen').after(heard);
  heard.id = 'found';
  document.querySelector('[data-live]').append(Object.assign(document.createElement('p'), { id: 'heard', hidden: true }));
  showInstead('/new-instrument?handler=Hear');
}

// A form that comes back refused already holds what was typed.
for (const [name, value] of proposed()) {
  if (form.elements[name].value !== (value ?? '')) typed.add(name);
}

form.addEventListener('input', event => typed.add(event.target.name));
form.elements.kind.addEventListener('change', propose);
form.elements.unit.addEventListener('change', propose);
document.getElementById('listen')?.addEventListener('click', () => {
  document.getElementById('found')?.remove();
  listen();
});
document.querySelector('[data-live]')?.addEventListener('drawn', takeHeard);
showForKind();
