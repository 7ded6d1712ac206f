// The worker's entry point.
import { Host } from './host';
import type { Request } from './protocol';

/** A message to ourselves: unlike a timer, it is not slowed down in a hidden tab. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

const host = new Host((response) => self.postMessage(response), pause);
self.onmessage = (event: MessageEvent<Request>) => void host.handle(event.data);
