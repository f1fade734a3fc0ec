export interface Presence {
  isAlone(): Promise<boolean>;
  leave(): void;
}

/** Holds a shared Web Lock for as long as a store is open. A page that is not on HTTPS has none, and counts as alone. */
export function announcePresence(name: string): Presence {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => {
    leave = resolve;
  });
  locks?.request(name, { mode: 'shared' }, () => left).catch(() => {});
  return {
    leave,
    async isAlone() {
      const state = await locks?.query().catch(() => undefined);
      return (state?.held ?? []).filter((lock) => lock.name === name).length <= 1;
    },
  };
}
