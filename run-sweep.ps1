<#
.SYNOPSIS
Computes the angle omega for many cases.

.DESCRIPTION
Builds the omega tool from this checkout and runs "omega sweep". The cases come from -InputFile, or from -Alpha, -Beta,
-Lambda0 and -Lambda, or else are the paper's grid. The script ends with the tool's exit code.

.PARAMETER Grid
The paper's 1,560 cases. This is the default.

.PARAMETER InputFile
A CSV, .xlsx or .npy file with the columns alpha, beta, lambda0 and lambda; - for the pipeline, or else standard input.

.PARAMETER InputObject
With -InputFile -, the lines of a CSV file, from the pipeline.

.PARAMETER Sheet
A workbook's sheet, by its name or its number from 1.

.PARAMETER Encoding
A text file's code page, if it is not UTF-8 or UTF-16.

.PARAMETER Alpha
Dundurs' alpha: numbers, and from:to:step ranges.

.PARAMETER Beta
Dundurs' beta, in the same form. The default is 0.

.PARAMETER Lambda0
The substrate's thickness over the film's, in the same form, or inf.

.PARAMETER Lambda
The crack's depth in film thicknesses, in the same form.

.PARAMETER Method
wiener-hopf, the default, or collocation.

.PARAMETER Terms
Collocation: a row for each N. Without it, N rises until the tolerance is met.

.PARAMETER Tolerance
The largest error wanted in omega, from 1e-8 to 1e-2 degrees.

.PARAMETER Device
auto, cpu, cuda[:i], opencl[:i], ilgpu-cpu or reference; or several, to share the sweep.

.PARAMETER Threads
Threads to use. The default is every core.

.PARAMETER Nodes
Collocation: Gauss-Legendre nodes, from 32 to 1024.

.PARAMETER FineStep
Collocation: the table's fine step.

.PARAMETER CoarseStep
Collocation: the table's coarse step.

.PARAMETER PaperNumerics
Collocation: cut the tails and leave the far rows untreated, as the paper did.

.PARAMETER Verify
How many cases to check against the CPU reference, or all.

.PARAMETER CrossCheck
Run both methods and report their largest difference.

.PARAMETER Output
The file to write. Without it, the rows go to the pipeline as lines of text.

.PARAMETER Format
csv, json, table or tsv; with -Output, xlsx or npy too.

.PARAMETER Resume
Go on where a sweep into the same file stopped.

.PARAMETER Shard
Compute only part i of n, written i/n.

.PARAMETER NoBuild
Use the Release build that is already there.

.EXAMPLE
./run-sweep.ps1 -Method collocation -Output grid.csv

.EXAMPLE
./run-sweep.ps1 -Alpha -0.6,0.6 -Lambda0 10 -Lambda 0.5:2:0.5 | ConvertFrom-Csv

.EXAMPLE
Get-Content cases.csv | ./run-sweep.ps1 -InputFile - | ConvertFrom-Csv
#>
[CmdletBinding(DefaultParameterSetName = 'Grid', SupportsShouldProcess)]
param(
    [Parameter(ParameterSetName = 'Grid')] [ValidateSet('paper')] [string] $Grid = 'paper',
    [Parameter(ParameterSetName = 'File', Mandatory)] [Alias('Path')] [string] $InputFile,
    [Parameter(ParameterSetName = 'File', ValueFromPipeline)] [string] $InputObject,
    [Parameter(ParameterSetName = 'File')] [string] $Sheet,
    [Parameter(ParameterSetName = 'File')] [string] $Encoding,
    [Parameter(ParameterSetName = 'Ranges', Mandatory)] [string[]] $Alpha,
    [Parameter(ParameterSetName = 'Ranges')] [string[]] $Beta,
    [Parameter(ParameterSetName = 'Ranges', Mandatory)] [string[]] $Lambda0,
    [Parameter(ParameterSetName = 'Ranges', Mandatory)] [string[]] $Lambda,
    [ValidateSet('wiener-hopf', 'collocation')] [string] $Method,
    [string[]] $Terms,
    [double] $Tolerance,
    [string[]] $Device,
    [int] $Threads,
    [int] $Nodes,
    [double] $FineStep,
    [double] $CoarseStep,
    [switch] $PaperNumerics,
    [string] $Verify,
    [switch] $CrossCheck,
    [Alias('OutFile')] [string] $Output,
    [ValidateSet('csv', 'json', 'table', 'tsv', 'xlsx', 'npy')] [string] $Format,
    [switch] $Resume,
    [string] $Shard,
    [switch] $NoBuild
)

Set-StrictMode -Version Latest

if ($MyInvocation.ExpectingInput -and $InputFile -ne '-') {
    Write-Error 'Lines from the pipeline need -InputFile -.'
    exit 2
}
if ($Format -in 'xlsx', 'npy' -and $Output -in '', '-') {
    Write-Error "-Format $Format needs -Output, since the pipeline carries only text."
    exit 2
}

$flags = [ordered]@{
    InputFile = '--input'; Sheet = '--sheet'; Encoding = '--encoding'
    Alpha = '--alpha'; Beta = '--beta'; Lambda0 = '--lambda0'; Lambda = '--lambda'
    Method = '--method'; Terms = '--terms'; Tolerance = '--tolerance'; Device = '--device'; Threads = '--threads'
    Nodes = '--nodes'; FineStep = '--fine-step'; CoarseStep = '--coarse-step'; PaperNumerics = '--paper-numerics'
    Verify = '--verify'; CrossCheck = '--cross-check'; Output = '--output'; Format = '--format'; Resume = '--resume'; Shard = '--shard'
}

$arguments = @('sweep')
if ($PSCmdlet.ParameterSetName -eq 'Grid') { $arguments += '--grid', $Grid }
foreach ($name in $flags.Keys) {
    if (-not $PSBoundParameters.ContainsKey($name)) { continue }
    $value = $PSBoundParameters[$name]
    if ($value -is [switch]) {
        if ($value) { $arguments += $flags[$name] }
    }
    elseif ($name -in 'InputFile', 'Output' -and $value -ne '-') {
        $arguments += $flags[$name], $PSCmdlet.GetUnresolvedProviderPathFromPSPath($value)
    }
    else {
        # A cast to string, unlike -join on a number, ignores the machine's locale.
        $arguments += $flags[$name], (([string[]] $value) -join ',')
    }
}

if (-not $PSCmdlet.ShouldProcess("omega $arguments", 'Run')) { exit 0 }

$project = Join-Path $PSScriptRoot 'host/Omega.Cli'
if (-not $NoBuild) {
    $log = dotnet build $project --configuration Release --verbosity quiet
    if ($LASTEXITCODE -ne 0) {
        Write-Error "The build failed:`n$($log -join "`n")"
        exit 1
    }
}

# The tool reads and writes UTF-8, and PowerShell would take that for the console's code page.
$tool = Join-Path $project 'bin/Release/net10.0/omega.dll'
$OutputEncoding = [Text.UTF8Encoding]::new($false)
$consoleEncoding = [Console]::OutputEncoding
try {
    [Console]::OutputEncoding = $OutputEncoding
    if ($MyInvocation.ExpectingInput) { $input | dotnet $tool @arguments } else { dotnet $tool @arguments }
}
finally {
    [Console]::OutputEncoding = $consoleEncoding
}
exit $LASTEXITCODE
