# Runs the steps of one page, which shell.ts has written to the folder $StepFolder. All output goes to the file $env:SCREEN.
param($StepFolder, $StepCount)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
# Quotes and empty arguments then reach a program as they do from Windows PowerShell 5.1.
$PSNativeCommandArgumentPassing = 'Legacy'

# Stand-ins for what only Windows or a person can give.
Set-Alias powershell.exe pwsh
Set-Alias curl.exe curl
function Get-Credential($User) { [pscredential]::new($User, (ConvertTo-SecureString $env:AEM_PASSWORD -AsPlainText)) }

# bash exports its variables and functions. This session takes them over, and so passes them on to the next bash.
function Invoke-BashStep($Step) {
  bash -a "$Step.sh"
  Remove-Item Env:*
  foreach ($entry in [IO.File]::ReadAllText("$Step.env").TrimEnd("`0") -split "`0") {
    $name, $value = $entry -split '=', 2
    [Environment]::SetEnvironmentVariable($name, $value)
  }
}

$StepScreen = $env:SCREEN
foreach ($Step in 0..($StepCount - 1) | ForEach-Object { "$StepFolder/$_" }) {
  if (Test-Path "$Step.sh") { Invoke-BashStep $Step; continue }
  $env:SCREEN = $StepScreen
  $StepFailure = 0
  try { . "$Step.ps1" | Out-Default }
  catch [Management.Automation.NativeCommandExitException] { $StepFailure = $_.Exception.ExitCode }
  catch { $StepFailure = 'an error of PowerShell'; [Console]::WriteLine($_) }
  Copy-Item $StepScreen "$Step.out"
  Clear-Content $StepScreen
  Set-Content "$Step.code" $StepFailure
}
