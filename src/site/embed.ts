// embed.js: turns each <pre data-boxlens> of a host page into a lazy, self-sizing embed.
// It must stay under 3 kB, so it imports nothing.

const LINK_KEYS = ['lesson', 'profile', 'stack', 'heap', 'oom', 'step', 'line', 'theme', 'autoplay', 'readonly'];
/** How mdBook, Docusaurus, MkDocs, Bootstrap and Tailwind name their themes. */
const DARK_THEME = /\b(dark|navy|coal|ayu|slate)\b/;
const LIGHT_THEME = /\b(light|rust|default)\b/;

const site = new URL('.', (document.currentScript as HTMLScriptElement).src).href;
const embeds = new Map<HTMLIFrameElement, HTMLElement>();
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function hostTheme(): 'light' | 'dark' {
  const names = [document.documentElement, document.body]
    .map(({ className, dataset }) => [className, dataset.theme, dataset.bsTheme, dataset.mdColorScheme].join(' '))
    .join(' ');
  if (DARK_THEME.test(names)) return 'dark';
  return LIGHT_THEME.test(names) || !systemIsDark.matches ? 'light' : 'dark';
}

function postTheme(): void {
  for (const [frame, listing] of embeds) {
    const hasOwnTheme = listing.dataset.theme || listing.dataset.link?.includes('theme=');
    // A sandboxed frame has no origin to name.
    if (!hasOwnTheme) frame.contentWindow?.postMessage({ type: 'boxlens:theme', theme: hostTheme() }, '*');
  }
}

function fragmentOf({ dataset, textContent }: HTMLElement): string {
  const pairs = LINK_KEYS.filter((key) => key in dataset).map(
    (key) => `${key}=${encodeURIComponent(dataset[key] || 1)}`,
  );
  const source = dataset.link ?? (dataset.lesson ? '' : `code=${encodeURIComponent(textContent ?? '')}`);
  return ['embed=1', ...pairs, source].join('&');
}

function embed(listing: HTMLElement): void {
  const frame = document.createElement('iframe');
  frame.title = listing.title || 'Boxlens: where this Rust program puts things';
  frame.allow = 'clipboard-write';
  frame.setAttribute('sandbox', 'allow-scripts allow-popups allow-popups-to-escape-sandbox');
  frame.style.cssText = 'display:block;width:100%;height:2px;border:0';
  frame.src = `${site}index.html#${fragmentOf(listing)}`;
  frame.onload = postTheme;
  embeds.set(frame, listing);
  listing.before(frame);
}

/** The listing stays until its embed reports a height, so code is never lost to a frame that fails. */
function resize({ source, data }: MessageEvent): void {
  if (data?.type !== 'boxlens:height' || !(data.height > 0)) return;
  for (const [frame, listing] of embeds) {
    if (frame.contentWindow !== source) continue;
    frame.style.height = `${Math.ceil(data.height)}px`;
    if (listing.style.display !== 'none') postTheme();
    listing.style.display = 'none';
  }
}

function start(): void {
  const nearScreen = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        nearScreen.unobserve(target);
        embed(target as HTMLElement);
      }
    },
    { rootMargin: '200px' },
  );
  for (const listing of document.querySelectorAll<HTMLElement>('pre[data-boxlens]:not([data-boxlens=seen])')) {
    // The script may be included more than once, as on mdBook's print page.
    listing.dataset.boxlens = 'seen';
    nearScreen.observe(listing);
  }
  const themeWatcher = new MutationObserver(postTheme);
  for (const element of [document.documentElement, document.body]) themeWatcher.observe(element, { attributes: true });
  systemIsDark.addEventListener('change', postTheme);
  addEventListener('message', resize);
}

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start);
else start();

export {};
