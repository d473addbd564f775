// Between pieces, what is typed or scanned is the next serial number. Its field always shows what F9 will use.
import { looksGarbled, looksLikeReading } from './wedge.js';

const BUSY = '[data-sending], [data-sent]';
const bench = document.getElementById('bench');
const field = () => bench.querySelector(`form:not(${BUSY}) input[name=serial]`);

// The draft is a line that has had no Enter yet. Both are kept here, because the field can be drawn anew or not be there yet.
let draft = '', entered = null;

function show() {
  const serial = field();
  const text = draft || (entered ?? serial?.defaultValue);
  if (serial && serial.value !== text) serial.value = text;
}

// A hurried operator starts on the next serial while F8 is still at work.
export const awaitsSerial = () => Boolean(field() ?? bench.querySelector(`form[data-post=Issue]:is(${BUSY})`));

export function showDraft(line) {
  if (line === draft) return;
  draft = line;
  show();
}

// A line is the serial unless a device typed what looks like a gauge's value, and this lot's serials do not look so.
export function takeAsSerial(line, isFromDevice) {
  const isFromGauge = isFromDevice && (looksLikeReading(line) || looksGarbled(line));
  if (!awaitsSerial() || (isFromGauge && !looksLikeReading(field()?.defaultValue ?? ''))) {
    showDraft('');
    return false;
  }

  entered = line;
  draft = '';
  show();
  return true;
}

export function forgetSerial() {
  entered = null;
}

// A cable's value that landed in the field is taken out again, and that sends an input event too.
bench.addEventListener('input', event => {
  if (event.target.name === 'serial') entered = event.target.value;
});

bench.addEventListener('drawn', () => {
  if (draft || entered !== null) show();
});
