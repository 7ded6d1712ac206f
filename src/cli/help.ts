// The text of --help.

const SETTINGS = `Settings:
  --profile debug|release  The build to model (debug). Release figures are estimates
  --stack SIZE             The main thread's stack (8MiB)
  --heap-limit SIZE        The most live bytes that the allocator hands out (no limit)
  --oom abort|panic        What a failed allocation does (abort). panic is hypothetical

A SIZE is bytes, or a number with a unit such as 2MiB, "2 mb" or 512k. Units are powers of 1,024.`;

export const GENERAL_HELP = `Boxlens shows where Rust puts things: stack frames, heap blocks and temporaries.

Usage:
  boxlens [serve] [FILE]   Serve the page on localhost, opened on FILE
  boxlens run FILE...      Print a program's output, its verdict and its largest stack slots
  boxlens link FILE        Print a share link
  boxlens svg FILE         Print the diagram of one step as SVG
  boxlens site FOLDER      Copy the static site to FOLDER, for self-hosting
  boxlens mdbook           Act as an mdBook preprocessor
  boxlens --version

"boxlens COMMAND --help" gives a command's options. A FILE of - is standard input.

${SETTINGS}`;

export const COMMAND_HELP = {
  serve: `Usage: boxlens serve [FILE] [--port N] [SETTINGS]

Serves the page on localhost, opened on FILE.

  --port N   The port (4780, or a free one if that is taken). 0 takes any free port

${SETTINGS}`,
  run: `Usage: boxlens run FILE... [--json] [--allocations] [SETTINGS]

Prints each program's output, its verdict and its largest stack slots. - is standard input.
Exits 0 when every program exits 0, 1 otherwise, and 2 on a usage error.

  --json          One line of JSON for each file
  --allocations   List each call to the global allocator

${SETTINGS}`,
  link: `Usage: boxlens link FILE [--base URL] [--embed] [SETTINGS]

Prints a link that holds the source and the settings.

  --base URL   Where the site is (http://localhost:4780/, as "boxlens serve" has it)
  --embed      Link to the compact view, for an iframe

${SETTINGS}`,
  svg: `Usage: boxlens svg FILE [--step N|end] [SETTINGS]

Prints the diagram as a standalone SVG.

  --step N|end   The step to draw, from 1 (end)

${SETTINGS}`,
  site: `Usage: boxlens site FOLDER

Copies the static site to FOLDER. Any web server can host it, under any path.`,
  mdbook: `Usage: boxlens mdbook [supports RENDERER]

An mdBook preprocessor: turns code fences marked "rust,boxlens" into embeds. In book.toml:

  [preprocessor.boxlens]
  command = "boxlens mdbook"
  after = ["links"]`,
};

export type CommandName = keyof typeof COMMAND_HELP;
