// A module that is fetched when it is asked for, while its users go on showing something simpler.
import { create } from 'zustand';

export interface LazyModule<Module> {
  load(): void;
  /** The module, once it has arrived. */
  useLoaded(): Module | undefined;
}

export function lazyModule<Module>(fetchModule: () => Promise<Module>): LazyModule<Module> {
  const useStore = create<{ module?: Module }>(() => ({}));
  return {
    load() {
      if (!useStore.getState().module) void fetchModule().then((module) => useStore.setState({ module }));
    },
    useLoaded: () => useStore((state) => state.module),
  };
}
