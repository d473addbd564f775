// Buttons and forms with data-post call the page's handler of that name, without leaving the page.
import { refresh } from './live.js';

const refusal = document.getElementById('refusal');
const home = refusal.nextElementSibling;
const token = document.querySelector('meta[name=form-token]').content;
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

async function send(handler, body, path) {
  clearRefusal();
  try {
    const reply = await fetch(`${path}?handler=${handler}`, { method: 'POST', body, headers: { 'X-Form-Token': token }, signal: AbortSignal.timeout(30000) });
    if (reply.redirected) throw new Error('signed out');
    const answer = reply.status === 204 ? {} : await reply.json();
    if (!reply.ok) refuse(answer.detail);
    else if (answer.go) goTo(answer.go);
    return reply.ok;
  } catch {
    refuse(`${refusal.dataset.unsent} ${body.get('value') ?? ''}`);
    return false;
  } finally {
    refresh();
  }
}

// One at a time, so that readings from a keyboard cable are stored in the order in which they were pressed.
export function post(handler, body, path = location.pathname) {
  return queue = queue.then(() => send(handler, body, path));
}

function open(dialog, values) {
  clearRefusal();
  for (const [name, value] of Object.entries(values)) {
    for (const field of dialog.querySelectorAll(`[name="${name}"]`)) if (value) field.value = value;
  }
  dialog.showModal();
}

document.addEventListener('click', event => {
  const button = event.target.closest('button');
  if (!button) return;
  const { post: handler, to, dialog, close, ...values } = button.dataset;
  if (handler) post(handler, new URLSearchParams(values), to);
  if (dialog) open(document.getElementById(dialog), values);
  if (close !== undefined) button.closest('dialog').close();
});

document.addEventListener('submit', async event => {
  const form = event.target;
  if (!form.dataset.post) return;
  event.preventDefault();
  const upload = form.querySelector('[data-limit]');
  if (upload?.files[0]?.size > Number(upload?.dataset.limit)) { refuse(upload.dataset.tooLarge); return; }
  if (form.dataset.sending) return;

  form.dataset.sending = 'yes';
  const done = await post(form.dataset.post, new FormData(form, event.submitter), form.dataset.to);
  delete form.dataset.sending;
  if (!done) return;
  form.dataset.sent = 'yes';
  form.reset();
  if (form.dataset.stay) form.querySelector('output').textContent = form.dataset.stay;
  else form.closest('dialog')?.close();
});
