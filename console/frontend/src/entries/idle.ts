// Empties a page that nobody is using, and keeps the session of one that somebody is.
const { seconds, ping = "" } = document.currentScript?.dataset ?? {};
const IDLE_MS = Number(seconds) * 1000;
const NOTE_MS = Math.min(30_000, IDLE_MS / 4);

// Someone who works in one window is still there for the others.
const windows = new BroadcastChannel("watchboard-activity");
let activeAt = Date.now();
let notedAt = activeAt;
let locked = false;

function check(): void {
  if (locked || Date.now() - activeAt < IDLE_MS) return;
  locked = true;
  const notice = document.createElement("main");
  const way = document.createElement("button");
  way.className = "button";
  way.textContent = "Sign in again";
  way.onclick = () => location.replace(location.pathname + location.search);
  notice.style.cssText = "display: grid; gap: 1em; place-content: center; height: 80vh";
  notice.append("This screen was left idle, so it has been locked.", way);
  document.title = "Locked";
  document.body.replaceChildren(notice);
}

function heard(): void {
  check(); // Timers do not run while a laptop sleeps, and the key that wakes it comes first.
  activeAt = Date.now();
}

function used(): void {
  heard();
  if (locked || activeAt - notedAt < NOTE_MS) return;
  notedAt = activeAt;
  windows.postMessage(null);
  fetch(ping, { method: "HEAD", redirect: "manual" }).catch(() => {});
}

windows.onmessage = heard;
windows.postMessage(null);
for (const kind of ["keydown", "pointerdown", "pointermove", "wheel"]) {
  addEventListener(kind, used, { capture: true, passive: true });
}
setInterval(check, 1000);

export {};
