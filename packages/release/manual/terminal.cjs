// Node loads this first. Output that goes to the file SCREEN then looks like a terminal's, while a pipe stays a pipe.
const { fstatSync, statSync } = require("node:fs");

const screen = statSync(process.env.SCREEN);
for (const stream of [process.stdout, process.stderr]) {
  const { dev, ino } = fstatSync(stream.fd);
  if (dev === screen.dev && ino === screen.ino) Object.assign(stream, { isTTY: true, columns: 100 });
}
