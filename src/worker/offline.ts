// Starts the service worker that keeps the site for offline use.

/** Does nothing where service workers are missing or forbidden: the page works without one. */
export function registerOffline(): void {
  if (!import.meta.env.PROD) return;
  const register = async (): Promise<void> => {
    await navigator.serviceWorker.register('./service-worker.js');
  };
  const start = (): void => void register().catch(() => undefined);
  if (document.readyState === 'complete') start();
  else window.addEventListener('load', start, { once: true });
}
