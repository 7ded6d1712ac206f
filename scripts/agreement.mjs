// npm run agreement -- [FILE_OR_FOLDER...]
// Prints how far the engine agrees with rustc's recorded results, and each difference.
import { COLUMNS, compare } from './conformance/compare.mjs';
import { loadPrograms } from './conformance/corpus.mjs';
import { ensureBuilt } from './project.mjs';

ensureBuilt();
const { run } = await import('../dist/api.js');
const rows = loadPrograms(process.argv.slice(2)).map((program) => ({ ...program, columns: compare(program, run) }));
for (const { name, columns } of rows) {
  for (const column of COLUMNS)
    if (columns[column] && column !== 'honest') console.log(`${name} [${column}] ${columns[column]}`);
}

function tableRow(title, members) {
  const cells = COLUMNS.map((column) => {
    const judged = members.filter(({ columns }) => column in columns);
    return judged.length === 0 ? '' : `${judged.filter(({ columns }) => !columns[column]).length}/${judged.length}`;
  });
  console.log(`| ${[title, ...cells].join(' | ')} |`);
}

console.log(`\n| Programs | ${COLUMNS.join(' | ')} |\n|${' --- |'.repeat(COLUMNS.length + 1)}`);
for (const folder of new Set(rows.map((row) => row.folder)))
  tableRow(
    folder,
    rows.filter((row) => row.folder === folder),
  );
tableRow('all', rows);
