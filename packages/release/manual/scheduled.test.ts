// A page shows its script at work. These tests show that a scheduler also learns when the script cannot work.
import { test } from "vitest";
import { installedFolder } from "./installed.js";
import { blocksOf, read } from "./markdown.js";
import { hasPowerShell, NO_POWERSHELL } from "./powershell.js";
import { runBlocks } from "./shell.js";

const installed = installedFolder();

const SHELLS = {
  sh: { program: "sh", savePassword: 'printf %s "$AEM_PASSWORD" > prod-password.txt' },
  powershell: {
    program: "pwsh -NoProfile -File",
    savePassword: "Get-Credential svc | Export-Clixml prod-password.xml",
  },
};
const ADD_PROFILE =
  'aem profile add prod --url "$AEM_URL" --username "$AEM_USERNAME" --ca-file "$AEM_CA_FILE" --password-env PROD_PASSWORD';
const setup = (code) => ({ language: "setup", marks: {}, code });

test.concurrent.for(["monitor", "nightly-load"].flatMap((page) => Object.keys(SHELLS).map((shell) => [page, shell])))(
  "the script of %s in %s fails without its password or Node, and sends a refused password once",
  async ([page, language], { expect, skip }) => {
    skip(language === "powershell" && !hasPowerShell, NO_POWERSHELL);
    const { program, savePassword } = SHELLS[language];
    const script = blocksOf(read(`docs/how-to/${page}.md`)).find((one) => one.language === language && one.marks.file);
    const run = () => setup(`${program} ${script.marks.file}`);
    const [withoutPassword, refused, refusedBefore] = [run(), run(), run()];
    // This PATH has the command and the shells, but no Node.
    const withoutNode = setup(`PATH="$PWD/node_modules/.ps1:$PWD/node_modules/.bin:$PWD/bin" ${run().code}`);
    const blocks = [
      script,
      setup(`${ADD_PROFILE}; export AEM_PASSWORD=Mistyped-Pa55word`),
      setup(`mkdir bin; for name in sh cat dirname pwsh; do
        printf '#!/bin/sh\\nexec "%s" "$@"' "$(command -v $name)" > bin/$name; done; chmod +x bin/*`),
      withoutPassword,
      { language, marks: {}, code: savePassword },
      withoutNode,
      refused,
      refusedBefore,
    ];
    const results = await runBlocks(blocks, installed, language);
    const resultOf = (block) => `${results[blocks.indexOf(block)].exitCode}: ${results[blocks.indexOf(block)].output}`;
    expect(resultOf(withoutPassword)).toMatch(/^1: .*prod-password/s);
    expect(resultOf(withoutNode)).toMatch(language === "sh" ? /^127: / : /^1: .*'node'/s);
    expect(resultOf(refused)).toMatch(/^4: (?!The last login)/);
    expect(resultOf(refusedBefore)).toMatch(/^4: The last login was refused/);
  },
);
