using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Omega.Tests.Tool;

/// <summary>Case lists and stacks, as spreadsheets save them and people type them.</summary>
public sealed class InputFileTests
{
    private const string Cases = "alpha,beta,lambda0,lambda\n-0.6,-0.4,10,0.1\n0.2,0,4,1.125\n";
    private const string Stack = "material,thickness_um,E_GPa,nu,stress_MPa\nNi,6.125,,,700\n,0.1,279,0.21,-200\nSi,525,130,0.28,\n";

    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Utf8(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.Replace(',', '\t').ReplaceLineEndings("\r\n"))],
        ["UTF-16 big-endian, unmarked"] = Encoding.BigEndianUnicode.GetBytes,
        ["Windows-1252"] = text => Encoding.Latin1.GetBytes("Mesuré à 20 °C\n" + text.Replace("_um", " (µm)")),
        ["Windows-1253"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1253)!.GetBytes(text.Replace("alpha", "α").Replace("beta", "β").Replace("lambda", "λ").Replace("_um", "_µm")),
        ["semicolons and decimal commas"] = text => Utf8("sep=;\n" + text.Replace(',', ';').Replace('.', ',')),
        ["quoted decimal commas"] = text => EachRow(text, cells => string.Join(',', cells.Select(cell => $"\"{cell.Replace('.', ',')}\""))),
        ["tabs"] = text => Utf8(text.Replace(',', '\t')),
        ["aligned left"] = text => EachRow(text, cells => string.Concat(cells.Select(cell => cell.PadRight(15)))),
        ["aligned right"] = text => EachRow(text, cells => string.Concat(cells.Select(cell => cell.PadLeft(15)))),
        ["old Mac line ends"] = text => Utf8(text.Replace('\n', '\r').TrimEnd()),
        ["capitals and spaces"] = text => Utf8(text.ToUpperInvariant().Replace(",", " , ").Replace('_', ' ')),
        ["reversed columns"] = text => EachRow(text, cells => string.Join(',', Enumerable.Reverse(cells))),
        ["trailing separators"] = text => Utf8(text.Replace("\n", ",,\n")),
        ["Greek names"] = text => Utf8(text.Replace("alpha", "α").Replace("beta", "β").Replace("lambda0", "λ₀").Replace("lambda", "λ").Replace(",nu,", ",ν,")),
        ["1/lambda0"] = text => Utf8(text.Replace("lambda0", "1/lambda0").Replace(",10,", ",0.1,").Replace(",4,", ",0.25,")),
        ["title, comments and empty rows"] = text => Utf8("Run 7: alpha, and material\n\n# a \"note\n" + text.Replace("\n", "\n\n# more, and, more, and, more\n,,,\n")),
        ["a Markdown fence"] = text => Utf8($"```csv\n{text}```\n"),
        ["a total and a note"] = text => Utf8(text + "Total,1,2,3\nChecked against the lab book\n"),
        ["full-width digits"] = text => Utf8(text.Replace("0.1", "０．１").Replace("Ni", "Ｎｉ")),
        ["header as a comment"] = text => Utf8("# " + text),
        ["typeset minus and exponents"] = text => Utf8(text.Replace('-', '\u2212').Replace("0.1", "1E-1")),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void ACaseListGivesTheCleanResult(string form) =>
        Assert.Equal(Sweep(Utf8(Cases)).Output, Sweep(Forms[form](Cases)).Output);

    [Theory]
    [MemberData(nameof(FormNames))]
    public void AStackGivesTheCleanResult(string form)
    {
        JsonNode expected = Run.Ok("spall --layer Ni:6.125um:700MPa --layer :0.1um:-200MPa:E=279GPa:nu=0.21 --substrate Si:525um:E=130GPa:nu=0.28 --format json").Json;
        Run run = Spall(Forms[form](Stack));
        Assert.True(run.Code == 0, run.Error);
        Assert.Equal(expected.ToJsonString(), run.Json.ToJsonString());
    }

    [Fact]
    public void ExtraColumnsAreCarriedThroughAsText()
    {
        Dictionary<string, string> row = Sweep(Utf8("id,alpha,beta,lambda0,lambda,note,status,=cmd,offset\n#7,0,0,3,1,\"5\"\" wafer,\ntwo lines\",old,=1+1,-2.5\n")).Rows.Single();

        Assert.Equal(("#7", "5\" wafer,\ntwo lines", "ok", "old"), (row["id"], row["note"], row["status"], row["input_status"]));
        Assert.Equal(("'=1+1", "-2.5"), (row["'=cmd"], row["offset"]));
        Assert.Equal("<b>", (string?)Spall(Utf8("material,thickness_nm,stress (GPa),lot\nNi,6000,0.7,<b>\nSi,525000,,\n")).Json["layers"]![0]!["lot"]);
    }

    [Theory]
    [InlineData("-0,5", false)]
    [InlineData("-10%", false)]
    [InlineData("+1.234,5", false)]
    [InlineData("-1\u00A0234,5 %", false)]
    [InlineData("-1,5E-3", false)]
    [InlineData("-12,50 €", false)]
    [InlineData("-1+1", true)]
    [InlineData("-5%+A1", true)]
    [InlineData("-1,cmd|x!A0", true)]
    [InlineData("+E1", true)]
    [InlineData("@1", true)]
    public void OnlyACarriedCellThatIsNoNumberGainsAnApostrophe(string cell, bool gains) =>
        Assert.Equal((gains ? "'" : string.Empty) + cell, Sweep(Utf8($"alpha,beta,lambda0,lambda,note\n0,0,3,1,\"{cell}\"\n")).Rows.Single()["note"]);

    [Fact]
    public void ARowThatIsCommentedOutIsSkippedAloud()
    {
        Run run = Sweep(Utf8("id,alpha,beta,lambda0,lambda\n#old,0,0,3,1\n\"#new\",0,0,3,1\n\"# a, note\",,,,\n"));
        Assert.Equal("#new", run.Rows.Single()["id"]);
        Assert.Contains("line 2: this row is commented out", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ALayersNameStaysTextInFiguresAndCsv()
    {
        using Scratch scratch = new();
        const string Name = "=A1<script>&\"x\"";
        Run run = Run.Ok("spall --substrate Si:525um --format csv --layer", $"{Name}:6um:700MPa:E=200GPa:nu=0.3", "--plot", scratch["k.svg"]);

        Assert.StartsWith("'" + Name, run.Rows.Single()["layer_1"], StringComparison.Ordinal);
        Assert.Contains(Name, XDocument.Load(scratch["k.svg"]).Root!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void ABadRowCostsOnlyItselfAndNamesItsLine()
    {
        Run run = Sweep(Utf8("title\nalpha,beta,lambda0,lambda\n0,0,3,1\nabc,0,3,1\n\n0,0,3\n0,0,3,4\n0,5,0,3,1\n\"0,0,3,1\n#DIV/0!,0,3,1\n0,0,3,1\n"));
        string[] causes = ["^ok$", "line 4: alpha 'abc'", "line 6: lambda is empty", "line 7: lambda = 4", "line 8: the row does not fit", "line 9: ", "line 10: alpha '#DIV/0!'", "^ok$"];

        Assert.Equal(3, run.Code);
        Assert.Equal(causes.Length, run.Rows.Count);
        Assert.All(causes.Zip(run.Rows), each => Assert.Matches(each.First, each.Second["status"]));
        Assert.All(run.Rows, row => Assert.Equal(row["status"] == "ok", row["omega_deg"].Length > 0));
        Assert.Contains("6 of 8 cases are invalid", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("alpha;beta;lambda0;lambda\n0;0;1.000;1\n")]
    [InlineData("alpha;beta;lambda0;lambda\n0,5;0;1.000;1\n")]
    [InlineData("alpha\tbeta\tlambda0\tlambda\n0.5\t0\t1,000\t0.5\n")]
    public void AMarkThatMaySetOffThousandsIsNotGuessedAt(string text) =>
        Assert.Matches("file.csv, line 2: lambda0 '1.000' is ambiguous", Sweep(Utf8(text)).Rows.Single()["status"]);

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("alpha,beta,lambda\n0,0,1\n", "line 1: the header has no column lambda0")]
    [InlineData("alpha,α,beta,lambda0,lambda\n", "line 1: the columns 'alpha' and 'α'")]
    [InlineData("PK\u0003\u0004...", "save it as CSV")]
    public void AnUnreadableCaseListIsRefused(string text, string cause) => Sweep(Utf8(text)).Refused("file.csv", cause);

    [Theory]
    [InlineData("material,thickness\nNi,6\nSi,525\n", "line 2: thickness '6' has no unit")]
    [InlineData("material,thickness_um,stress_furlongs\nNi,6,100\nSi,525,0\n", "line 1: the column 'stress_furlongs'")]
    [InlineData("material,thickness_um\nNi,6\nSi,\n", "line 3: the thickness is missing")]
    [InlineData("material;thickness_um;nu\nNi;6;0,3\nSi;1.000;\n", "line 3: thickness_um '1.000' is ambiguous")]
    [InlineData("material,thickness_um\n", "0 layers")]
    public void AnUnreadableStackIsRefused(string text, string cause) => Spall(Utf8(text)).Refused("file.csv", cause);

    [Fact]
    public void LimitsAreStated()
    {
        Sweep(Utf8(Cases + new string('9', 2 << 20))).Refused("line 4", "too long", "1048576");
        Spall(Utf8(Stack + string.Concat(Enumerable.Repeat("Si,1,,,\n", CrackedLayers.MaxLayers - 2))))
            .Refused(Invariant($"{CrackedLayers.MaxLayers + 1} layers"), Invariant($"1 to {CrackedLayers.MaxLayers}"));
    }

    [Fact]
    public void CasesMayComeThroughAPipe()
    {
        using Scratch scratch = new();
        scratch.Write("cases.csv", Cases);
        Assert.Equal(Sweep(Utf8(Cases)).Output, Run.Shell("cat cases.csv | omega sweep --input -", scratch.Folder).Output);
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] EachRow(string text, Func<string[], string> rewrite) =>
        Utf8(string.Concat(text.TrimEnd().Split('\n').Select(row => rewrite(row.Split(',')) + "\n")));

    private static Run Sweep(byte[] file) => With(file, "sweep --input");

    private static Run Spall(byte[] file) => With(file, "spall --format json --stack");

    private static Run With(byte[] file, string words)
    {
        using Scratch scratch = new();
        return Run.Tool(words, scratch.Write("file.csv", file));
    }
}
