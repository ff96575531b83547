import { beforeEach, expect, test } from "vitest";
import { installedFolder } from "./installed.js";
import { allPages, blocksOf, read } from "./markdown.js";
import { hasPowerShell, NO_POWERSHELL } from "./powershell.js";
import { runBlocks } from "./shell.js";

const installed = installedFolder();
if (!hasPowerShell) console.warn(NO_POWERSHELL);
beforeEach(({ skip }) => skip(!hasPowerShell, NO_POWERSHELL));

/** Runs `code`, which finds `input` in the file input.json, and gives the lines that it prints. */
async function linesFrom(code, input) {
  const blocks = [
    { language: "json", code: JSON.stringify(input), marks: { file: "input.json" } },
    { language: "powershell", code, marks: {} },
  ];
  const [, { output, exitCode }] = await runBlocks(blocks, installed, "powershell");
  expect(exitCode, output).toBe("0");
  return output.split("\n").slice(0, -1);
}

// Windows PowerShell 5.1 lacks these operators. There, `>` writes UTF-16, and `curl` and `wget` are other commands.
const FIND_FAULTS = `
foreach ($block in Get-Content -Raw input.json | ConvertFrom-Json) {
  $tokens = $errors = $null
  $null = [Management.Automation.Language.Parser]::ParseInput($block.code, [ref]$tokens, [ref]$errors)
  if ($errors) { "$($block.place): $($errors[0].ErrorId)" }
  foreach ($token in $tokens) {
    if ($token.Text -match '^(&&|\\|\\||\\?[?.]?=?|>>?|@\\w+|curl|wget)$') { "$($block.place): $token" }
  }
}`;

test("every PowerShell block parses, also a skipped one, and has none of the known traps of 5.1", async () => {
  const blocks = allPages.flatMap((page) =>
    blocksOf(read(page))
      .filter(({ language, marks }) => language === "powershell" || marks.both)
      .map(({ code, line }) => ({ code, place: `${page}:${line}` })),
  );
  const wrong = ["aem 'a", "a && b", "aem > a.json", "curl -d @body"].map((code) => ({ code, place: "wrong" }));
  expect(await linesFrom(FIND_FAULTS, [...blocks, ...wrong])).toEqual(
    ["TerminatorExpectedAtEndOfString", "&&", ">", "curl", "@body"].map((fault) => `wrong: ${fault}`),
  );
});

test("Tab completes commands, flags, values and files, runs nothing that was typed, and keeps the last exit code", async () => {
  // A `^` marks the cursor where it is not at the end.
  const offers = {
    "aem tab": "tables",
    "aem profile ": "add list remove use",
    "aem tasks stop --dr": "--dry-run",
    "aem tasks sto^ --server prod-1": "stop",
    "aem deploy --reload ^ --yes": "affected skip",
    "aem deploy --reload=a": "--reload=affected",
    "aem tasks list --task 'billing changes' --state ru": "RUNNING",
    "aem status --profile ": "prod",
    "aem status --profile 'pr": "prod",
    "aem deploy inp": "./input.json",
    "$plan = aem pla": "plan",
    "aem --url $([Console]::WriteLine('ran')) tables rel": "reload",
  };
  const code = `
    aem profile add prod --url em.example.com 2>$null
    aem completion powershell | Out-String | Invoke-Expression
    $global:LASTEXITCODE = 3
    foreach ($line in Get-Content -Raw input.json | ConvertFrom-Json) {
      (TabExpansion2 $line.Replace('^', '') "$line^".IndexOf('^')).CompletionMatches.CompletionText -join ' '
    }
    $global:LASTEXITCODE`;
  const lines = await linesFrom(code, Object.keys(offers));
  expect(lines).toEqual([...Object.values(offers), "3"]);
});
