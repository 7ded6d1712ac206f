// Watches the diagram from inside the page, a frame at a time.
import type { Page } from '@playwright/test';

/** Starts to record where the last match of a selector is drawn. The function returned counts its distinct places. */
export async function watchMotion(page: Page, selector: string): Promise<() => Promise<number>> {
  const places = await page.evaluateHandle((watched) => {
    const seen = new Set<string>();
    const look = (): void => {
      const element = [...document.querySelectorAll(watched)].at(-1);
      if (element) seen.add(JSON.stringify(element.getBoundingClientRect()));
      requestAnimationFrame(look);
    };
    look();
    return seen;
  }, selector);
  return () => places.evaluate((seen) => seen.size);
}

/** Starts to check every arrow on every frame. The function returned gives the worst distance from a tip to its target. */
export async function watchArrows(page: Page): Promise<() => Promise<number>> {
  const record = await page.evaluateHandle(() => {
    const worst = { distance: 0 };
    const distanceOf = (arrow: SVGElement): number => {
      const shaft = arrow.querySelector('path');
      const target = document.querySelector(`[data-node="${arrow.dataset.target}"]`)?.getBoundingClientRect();
      if (!shaft || !target) return Number.POSITIVE_INFINITY;
      const tip = shaft.getPointAtLength(shaft.getTotalLength()).matrixTransform(shaft.getScreenCTM() ?? undefined);
      return Math.max(target.left - tip.x, tip.x - target.right, target.top - tip.y, tip.y - target.bottom);
    };
    const channel = new MessageChannel();
    // A message posted from a frame callback arrives once that frame has been drawn.
    channel.port1.onmessage = () => {
      const arrows = [...document.querySelectorAll<SVGElement>('[data-arrow]')];
      worst.distance = Math.max(worst.distance, ...arrows.map(distanceOf));
      requestAnimationFrame(() => channel.port2.postMessage(null));
    };
    channel.port2.postMessage(null);
    return worst;
  });
  return () => record.evaluate((worst) => worst.distance);
}
