// Shows what a script template will say, as it is typed. The server does the rendering.
(() => {
  const preview = document.getElementById("script-preview");
  if (!preview) return;
  const form = preview.closest("form");
  const part = (name) => preview.querySelector(`[data-part=${name}]`);
  let editing = form.elements.text;
  let shownKind;
  let plain = "";
  let request;

  function insert(text) {
    editing.setRangeText(text, editing.selectionStart, editing.selectionEnd, "end");
    editing.focus();
    refresh();
  }

  function fieldRows([name, example]) {
    const button = Object.assign(document.createElement("button"), {
      type: "button",
      textContent: `{${name}}`,
      onclick: () => insert(`{${name}}`),
    });
    const term = document.createElement("dt");
    term.append(button);
    return [term, Object.assign(document.createElement("dd"), { textContent: example })];
  }

  function showFault(text) {
    part("fault").textContent = text;
    part("fault").hidden = !text;
  }

  async function refresh() {
    request?.abort();
    request = new AbortController();
    const { signal } = request;
    try {
      const body = new FormData(form);
      const reply = await (await fetch(preview.dataset.url, { method: "POST", body, signal })).json();
      showFault(reply.fault);
      plain = reply.plain ?? "";
      for (const name of ["full", "bare"]) {
        const said = reply[name].filter(Boolean).join("\n(the unit answers)\n");
        part(name).textContent = said || "Nothing is said.";
      }
      if (shownKind !== body.get("kind")) {
        part("fields").replaceChildren(...Object.entries(reply.fields).flatMap(fieldRows));
        shownKind = body.get("kind");
      }
    } catch {
      if (!signal.aborted) showFault("The preview could not be fetched. You can still save.");
    }
  }

  form.addEventListener("input", refresh);
  form.addEventListener("focusin", ({ target }) => {
    if (target.matches("textarea")) editing = target;
  });
  part("plain").onclick = () => insert(plain);
  refresh();
})();
