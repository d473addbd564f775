// Hears from the station that something changed, and once a second that it is still there.
const RETRY_MS = 500, POLL_MS = 1000;
let canShare = 'SharedWorker' in window;

function joinSharedStream(onEvent) {
  const worker = new SharedWorker(new URL('stream.js', import.meta.url));
  const ask = seen => worker.port.postMessage({ seen, hidden: document.hidden });
  worker.port.onmessage = ({ data: seen }) => {
    onEvent();
    ask(seen);
  };
  ask();
  return () => worker.port.close();
}

// Without a shared worker each stream takes one of the six connections, so only a tab on show keeps one. The others ask once a second.
function openOwnStream(onEvent) {
  if (document.hidden) {
    const asking = setInterval(onEvent, POLL_MS);
    return () => clearInterval(asking);
  }

  let source, retry;
  function open() {
    source = new EventSource('/events');
    source.onmessage = onEvent;
    source.onerror = () => {
      source.close();
      onEvent();
      retry = setTimeout(open, RETRY_MS);
    };
  }
  open();
  return () => {
    clearTimeout(retry);
    source.close();
  };
}

// Returns the function that stops the listening.
export function listenToStation(onEvent) {
  try {
    if (canShare) return joinSharedStream(onEvent);
  } catch {
    // A browser's privacy settings can forbid shared workers.
    canShare = false;
  }
  return openOwnStream(onEvent);
}
