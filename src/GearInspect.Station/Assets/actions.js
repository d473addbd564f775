// Buttons and forms with data-post call the page's handler of that name, without leaving the page.
import { refresh } from './live.js';

const refusal = document.getElementById('refusal');
const home = refusal.nextElementSibling;
const token = document.querySelector('meta[name=form-token]').content;
const unanswered = new WeakMap();
let queue = Promise.resolve();
let goTo = path => location.assign(path);

// A page that can show the new address by itself says so here.
export function whenSentElsewhere(handler) {
  goTo = handler;
}

export function refuse(text) {
  const dialog = document.querySelector('dialog[open]');
  if (dialog) dialog.firstElementChild.after(refusal);
  else home.before(refusal);
  refusal.textContent = text;
  refusal.hidden = false;
  document.dispatchEvent(new Event('refused'));
}

export function clearRefusal() {
  refusal.hidden = true;
}

// crypto.randomUUID needs a secure context, which a bench on a LAN address is not.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

function refused(text, isAnswered) {
  refuse(text);
  return { ok: false, isAnswered, refusal: text };
}

// A connection that broke may have lost only the answer. The key makes it safe to ask once more.
async function deliver(address, body, key) {
  const headers = { 'X-Form-Token': token, 'Idempotency-Key': key };
  const request = { method: 'POST', body, headers, signal: AbortSignal.timeout(30000) };
  return fetch(address, request).catch(() => fetch(address, request));
}

async function send(handler, body, path, key) {
  clearRefusal();
  try {
    const reply = await deliver(`${path}?handler=${handler}`, body, key);
    if (reply.redirected) throw new Error('signed out');
    const answer = reply.status === 204 ? {} : await reply.json();
    if (!reply.ok) return refused(answer.detail, true);
    if (answer.go) goTo(answer.go);
    return { ok: true, isAnswered: true, headers: reply.headers };
  } catch {
    return refused(`${refusal.dataset.unsent} ${body.get('value') ?? ''}`, false);
  } finally {
    refresh();
  }
}

// One at a time, so that readings from a keyboard cable are stored in the order in which they were pressed.
export function post(handler, body, path = location.pathname, key = newKey()) {
  return queue = queue.then(() => send(handler, body, path, key));
}

// A form or a button keeps its key until the station has answered, so pressing it again meanwhile is a repeat.
async function postFrom(element, body) {
  const key = unanswered.get(element) ?? newKey();
  unanswered.set(element, key);
  const outcome = await post(element.dataset.post, body, element.dataset.to, key);
  if (outcome.isAnswered && unanswered.get(element) === key) unanswered.delete(element);
  return outcome;
}

export async function sendForm(form, submitter) {
  const upload = form.querySelector('[data-limit]');
  if (upload?.files[0]?.size > Number(upload?.dataset.limit)) return refused(upload.dataset.tooLarge, true);
  return postFrom(form, new FormData(form, submitter));
}

function open(dialog, values) {
  clearRefusal();
  for (const [name, value] of Object.entries(values)) {
    for (const field of dialog.querySelectorAll(`[name="${name}"]`)) if (value) field.value = value;
  }
  for (const form of dialog.querySelectorAll('form')) unanswered.delete(form);
  dialog.showModal();
}

document.addEventListener('click', event => {
  const button = event.target.closest('button');
  if (!button) return;
  const { post: handler, to, dialog, close, ...values } = button.dataset;
  // A simulated gauge's button counts each time, as a real one does. Of any other, the second half of a double click does not.
  if (handler === 'Press') post(handler, new URLSearchParams(values), to);
  else if (handler && event.detail < 2) postFrom(button, new URLSearchParams(values));
  if (dialog) open(document.getElementById(dialog), values);
  if (close !== undefined) button.closest('dialog').close();
});

// A value that is typed again is a new one, even if it equals the last.
document.addEventListener('input', event => unanswered.delete(event.target.form));

document.addEventListener('submit', async event => {
  const form = event.target;
  if (!form.dataset.post) return;
  event.preventDefault();
  if (form.dataset.sending) return;

  form.dataset.sending = 'yes';
  const outcome = await sendForm(form, event.submitter);
  delete form.dataset.sending;
  if (!outcome.ok) return;
  form.dataset.sent = 'yes';
  form.reset();
  if (form.dataset.stay) form.querySelector('output').textContent = form.dataset.stay;
  else form.closest('dialog')?.close();
});
