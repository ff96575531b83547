// Node loads this first. For `aem`, the file SCREEN then looks like a terminal, while a pipe stays a pipe.
const { fstatSync, statSync } = require("node:fs");

if (process.argv[1]?.endsWith("/aem")) {
  // A setup sets this, for example to keep a command off its usual port.
  process.argv.push(...(process.env.UNSEEN_FLAGS?.split(" ") ?? []));
  const screen = statSync(process.env.SCREEN);
  for (const stream of [process.stdout, process.stderr]) {
    const { dev, ino } = fstatSync(stream.fd);
    if (dev === screen.dev && ino === screen.ino) Object.assign(stream, { isTTY: true, columns: 100 });
  }
}
