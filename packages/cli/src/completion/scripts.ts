// Each script asks `aem __complete`, so a saved script stays right after an upgrade. With no answer, the shell offers files.
// The words up to the cursor go in AEM_WORDS, because Windows PowerShell drops an empty argument. Each has a line of its
// own, and a last line with a dot keeps a shell from trimming an empty one.
//
// The libraries did not fit. @bomb.sh/tab passes the typed line to `eval` in bash, needs the bash-completion package and
// never offers files. @pnpm/tabtab reads its scripts from disk, which a bundle lacks.

const bash = `_aem() {
  local IFS=$'\\n' line
  COMPREPLY=()
  while read -r line; do
    [[ $line ]] && COMPREPLY+=("\${line%%$'\\t'*}")
  done <<< "$(AEM_WORDS=$(printf '%s\\n' "\${COMP_WORDS[@]:0:COMP_CWORD+1}"; echo .) aem __complete 2>/dev/null)"
  return 0
}
complete -o default -F _aem aem
`;

const zsh = `#compdef aem
_aem() {
  local -a found
  found=(\${(f)"$(AEM_WORDS=$(printf '%s\\n' "\${(@)words[1,CURRENT-1]}" "$PREFIX" .) aem __complete 2>/dev/null)"})
  if (( $#found )); then
    found=("\${(@)found//:/\\\\:}")
    found=("\${(@)found/$'\\t'/:}")
    _describe aem found -M 'm:{a-zA-Z}={A-Za-z}'
  else
    compset -P '--*='
    _files
  fi
}
if [[ $funcstack[1] == _aem ]]; then
  _aem
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
  compdef _aem aem
fi
`;

const powershell = `Register-ArgumentCompleter -Native -CommandName aem, aem.exe, aem.cmd -ScriptBlock {
  param($word, $ast, $cursor)
  $before = @($ast.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  $env:AEM_WORDS = ($before + "$word".Trim('"', "'") + '.') -join "\`n"
  $exitCode = $global:LASTEXITCODE
  try { $found = @(aem __complete) } finally { Remove-Item Env:AEM_WORDS; $global:LASTEXITCODE = $exitCode }
  foreach ($line in $found) {
    $text, $tip = $line -split "\`t", 2
    if (-not $tip) { $tip = $text }
    [System.Management.Automation.CompletionResult]::new($text, $text, 'ParameterValue', $tip)
  }
}
`;

export const SCRIPTS: Record<"bash" | "zsh" | "powershell", string> = { bash, zsh, powershell };
