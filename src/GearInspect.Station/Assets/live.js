// Keeps the element with data-live in step with the service, and says so when it cannot.
import { listenToStation } from './events.js';

const SILENCE_MS = 3500;
const region = document.querySelector('[data-live]');
const drawn = new Map([...(region?.children ?? [])].map(slot => [slot.id, slot.outerHTML]));
let stopListening, watchdog, busy = false, again = false;

const banner = document.getElementById('away'), noAnswer = banner.textContent;

function setAway(away, why = noAnswer) {
  document.body.classList.toggle('away', away);
  banner.hidden = !away;
  if (banner.textContent !== why) banner.textContent = why;
  region.inert = away;
}

// A cable that is cut sends no error, so only a recent answer counts as being live.
function expectAnswer() {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => { setAway(true); follow(); }, SILENCE_MS);
}

// Only the slots that changed are replaced, so that focus and half-typed text elsewhere survive.
function draw(html) {
  const fresh = document.createElement('template');
  fresh.innerHTML = html;
  const focused = document.activeElement?.id;
  for (const slot of [...fresh.content.children]) {
    if (drawn.get(slot.id) === slot.outerHTML) continue;
    drawn.set(slot.id, slot.outerHTML);
    const old = document.getElementById(slot.id);
    const scrolled = old?.scrollTop ?? 0;
    old?.replaceWith(slot);
    slot.scrollTop = scrolled;
  }
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus({ preventScroll: true });
}

// Follows another address from now on. Every slot is drawn anew, so that nothing typed for the old one stays.
export function showInstead(address) {
  region.dataset.live = address;
  drawn.clear();
  refresh();
}

export async function refresh() {
  if (!region) return;
  if (busy) { again = true; return; }
  busy = true;
  try {
    const address = region.dataset.live;
    const reply = await fetch(address, { signal: AbortSignal.timeout(SILENCE_MS) });
    if (reply.redirected) { location.reload(); return; }
    if (reply.status === 503) {
      setAway(true, (await reply.json()).detail);
      expectAnswer();
      return;
    }
    if (!reply.ok) throw new Error(reply.statusText);
    const html = await reply.text();
    if (address !== region.dataset.live) return;
    draw(html);
    setAway(false);
    expectAnswer();
    region.dispatchEvent(new Event('drawn'));
  } catch {
    setAway(true);
  } finally {
    busy = false;
    if (again) { again = false; refresh(); }
  }
}

function follow() {
  stopListening?.();
  clearTimeout(watchdog);
  // A tab in the background rests until it is shown. The bench goes on, for its sounds.
  if (document.hidden && region.id !== 'bench') { setAway(true); return; }
  stopListening = listenToStation(refresh);
  expectAnswer();
}

if (region) {
  follow();
  document.addEventListener('visibilitychange', follow);
}
