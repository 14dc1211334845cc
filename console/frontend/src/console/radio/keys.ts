/** A function key works wherever the focus is, and leaves the focus there. */
export function onFunctionKey(key: string, action: () => void): void {
  addEventListener("keydown", (event) => {
    if (event.key !== key || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey)
      return;
    event.preventDefault();
    // Holding the key down must not run on to the next script or the next emergency.
    if (!event.repeat) action();
  });
}
