/** Gives a `save` that resolves when a write that began after the call has ended. Calls during a write share the next one. */
export function sharedSaver(write: () => Promise<void>): () => Promise<void> {
  let writing: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= writing.then(() => {
      next = undefined;
      return write();
    });
    writing = next.catch(() => {});
    return next;
  };
}
