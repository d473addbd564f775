// The start page says anew what serves each characteristic whenever an instrument is ticked.
import { showInstead } from './live.js';

const form = document.getElementById('start');

form.addEventListener('change', event => {
  if (!['instruments', 'thermometer'].includes(event.target.name)) return;

  const asked = new URLSearchParams({ handler: 'Kit', partNumber: form.dataset.part ?? '', thermometer: form.elements.thermometer.value });
  for (const tag of new FormData(form).getAll('instruments')) asked.append('instruments', tag);
  showInstead(`/start?${asked}`);
});
