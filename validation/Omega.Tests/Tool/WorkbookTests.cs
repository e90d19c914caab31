using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Omega.Tests.Tool;

/// <summary>Workbooks in and out. They are written and read here as plain XML, so that no library checks itself.</summary>
public sealed class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly object?[] Header = ["alpha", "beta", "lambda0", "lambda"];

    [Fact]
    public void ASheetGivesTheRowsOfItsCsv()
    {
        using Scratch scratch = new();
        object?[][] rows =
        [
            ["Run 7"], [], [null, "note", "α", "beta", "lambda\n0", "lambda"],
            [null, "5\" wafer,\ntwo\tlines", -0.6, 0, "inf", 1.125], [],
            [null, "007", "0,2", new Formula("1-1", Saved: "0"), 4, 1e-3],
        ];
        string csv = "note,alpha,beta,lambda0,lambda\n\"5\"\" wafer,\ntwo\tlines\",-0.6,0,inf,1.125\n007,0.2,0,4,0.001\n";

        Assert.Equal(Run.Ok("sweep -i", scratch.Write("cases.csv", csv)).Output, Run.Ok("sweep -i", Workbook(scratch, ("Cases", rows))).Output);
    }

    [Fact]
    public void ABadCellCostsOnlyItsRowAndNamesIt()
    {
        using Scratch scratch = new();
        object?[][] rows = [[.. Header, "note"], [0, 0, 4, 1, "a\nb"], [], [0, new Formula("1/0", Saved: "#DIV/0!"), 4, 1], [0, 0, 4, 9]];
        string[] statuses = [.. Run.Tool("sweep -i", Workbook(scratch, ("Cases", rows))).Rows.Select(row => row["status"])];

        Assert.Equal("ok", statuses[0]);
        Assert.EndsWith("sheet 'Cases', row 4: beta '#DIV/0!' is not a number", statuses[1], StringComparison.Ordinal);
        Assert.Contains("row 5: lambda = 9", statuses[2], StringComparison.Ordinal);
    }

    [Fact]
    public void TheSheetIsTheFirstWithTheColumnsOrTheOneNamed()
    {
        using Scratch scratch = new();
        string book = Workbook(scratch, ("Notes", [["read me"]]), ("May", [Header, [0.1, 0, 4, 1]]), ("June", [Header, [0.2, 0, 4, 1]]));
        Run unnamed = Run.Ok("sweep -i", book);

        Assert.Equal("0.1", unnamed.Rows.Single()["alpha"]);
        Assert.Contains("the sheet 'May' is read, and not 'June', 'Notes'", unnamed.Error, StringComparison.Ordinal);
        Assert.Equal("0.2", Run.Ok("sweep --sheet june -i", book).Rows.Single()["alpha"]);
        Assert.Equal("0.2", Run.Ok("sweep --sheet 3 -i", book).Rows.Single()["alpha"]);
        Run.Tool("sweep --sheet July -i", book).Refused("no sheet 'July'", "'Notes', 'May', 'June'");
        Run.Tool("sweep --sheet Notes -i", book).Refused("sheet 'Notes', row 1", "no column alpha");
        Run.Tool("sweep --sheet 1 -i", scratch.Write("cases.csv", "alpha,beta,lambda0,lambda\n")).Refused("--sheet is for a workbook");
    }

    [Fact]
    public void AFormulaWithoutItsValueOrAFileCutShortIsRefused()
    {
        using Scratch scratch = new();
        string book = Workbook(scratch, ("Cases", [Header, [0, new Formula("1-1", Saved: ""), 4, 1]]));

        Run.Tool("sweep -i", book).Refused("cell B2", "no saved value");
        Run.Tool("sweep -i", scratch.Write("short.xlsx", File.ReadAllBytes(book)[..300])).Refused("short.xlsx is damaged");
    }

    [Fact]
    public void AWrittenWorkbookKeepsTextAsTextAndEveryDigit()
    {
        using Scratch scratch = new();
        string cases = scratch.Write("cases.csv", "alpha,beta,lambda0,lambda,lot,note\n0.1,0,inf,1e-3,007,=1+1 <µ>\n2,0,4,1,,\n");
        Dictionary<string, string> expected = Run.Tool("sweep -i", cases).Rows[0];
        Assert.Equal(3, Run.Tool("sweep -i", cases, "-o", scratch["out.xlsx"]).Code);
        XElement[][] rows = Cells(scratch["out.xlsx"]);
        Dictionary<string, XElement> cells = rows[0].Zip(rows[1]).ToDictionary(pair => pair.First.Value, pair => pair.Second);

        Assert.Equal(expected.Keys, cells.Keys);
        Assert.Equal((expected.Number("omega_deg"), null), ((double)cells["omega_deg"], (string?)cells["omega_deg"].Attribute("t")));
        Assert.Equal(("007", "=1+1 <µ>", "inf"), (cells["lot"].Value, cells["note"].Value, cells["lambda0"].Value));
        Assert.Equal(("inlineStr", "inlineStr"), ((string?)cells["lot"].Attribute("t"), (string?)cells["note"].Attribute("t")));

        string hash = Convert.ToHexStringLower(XxHash128.Hash(File.ReadAllBytes(scratch["out.xlsx"])));
        Assert.Equal(hash, (string?)JsonNode.Parse(scratch.Read("out.xlsx.run.json"))!["xxh128"]);
        Assert.Equal(["cases.csv", "out.xlsx", "out.xlsx.run.json"], scratch.Names);
        Assert.Equal(expected["omega_deg"], Run.Tool("sweep -i", scratch["out.xlsx"]).Rows[0]["input_omega_deg"]);
    }

    [Fact]
    public void TextThatXmlCannotHoldComesBack()
    {
        using Scratch scratch = new();
        const string Note = "a\u0001b _x0041_ \uFFFE";
        Run.Ok("sweep -i", scratch.Write("cases.csv", $"alpha,beta,lambda0,lambda,note\n0,0,4,1,{Note}\n"), "-o", scratch["out.xlsx"]);

        Assert.Equal("a_x0001_b _x005F_x0041_ _xFFFE_", Cells(scratch["out.xlsx"])[1][^1].Value);
        Assert.Equal(Note, Run.Ok("sweep -i", scratch["out.xlsx"]).Rows.Single()["note"]);
    }

    [Fact]
    public void ASweepIntoAWorkbookResumes()
    {
        using Scratch scratch = new();
        const string Command = "sweep --alpha 0:0.5:0.1 --lambda0 4 --lambda 0.001:2:0.001";
        Assert.Equal(1, Run.Shell($"trap '' XFSZ; ulimit -f 500; DOTNET_EnableWriteXorExecute=0 omega {Command} -o out.xlsx", scratch.Folder).Code);
        Assert.Matches("resuming .* after [1-9]", Run.Ok($"{Command} --resume -o", scratch["out.xlsx"]).Error);

        const int OmegaColumn = 4;
        Assert.Equal(Run.Ok(Command).Rows.Select(row => row.Number("omega_deg")), Cells(scratch["out.xlsx"]).Skip(1).Select(row => (double)row[OmegaColumn]));
    }

    [Fact]
    public void WhatASheetCannotHoldIsRefusedBeforeTheWork()
    {
        using Scratch scratch = new();
        Run.Tool("sweep --alpha 0 --lambda0 inf --lambda 1:1048576:1 -o", scratch["out.xlsx"]).Refused("out.xlsx", "1048575 rows");
        Run.Tool("sweep --grid paper -o", scratch["out.xls"]).Refused("only as .xlsx");
        Assert.Empty(scratch.Names);
    }

    private static XElement[][] Cells(string path)
    {
        using ZipArchive archive = ZipFile.OpenRead(path);
        using Stream sheet = archive.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        return [.. XDocument.Load(sheet).Descendants(XName.Get("row", Main)).Select(row => row.Elements().ToArray())];
    }

    private static string Workbook(Scratch scratch, params (string Name, object?[][] Rows)[] sheets)
    {
        using ZipArchive archive = ZipFile.Open(scratch["book.xlsx"], ZipArchiveMode.Create);
        void Add(string part, string xml)
        {
            using StreamWriter writer = new(archive.CreateEntry(part).Open());
            writer.Write(xml);
        }

        string listed = string.Concat(sheets.Select(sheet => $"<sheet name='{sheet.Name}' sheetId='1' r:id='{sheet.Name}'/>"));
        string links = string.Concat(sheets.Select(sheet => $"<Relationship Id='{sheet.Name}' Type='{Relations}/worksheet' Target='{sheet.Name}.xml'/>"));
        Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{listed}</sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>");
        foreach ((string name, object?[][] rows) in sheets)
        {
            IEnumerable<string> xml = rows.Select((row, i) => row.Length == 0
                ? string.Empty
                : Invariant($"<row r='{i + 1}'>{string.Concat(row.Select((cell, j) => Cell(Invariant($"{(char)('A' + j)}{i + 1}"), cell)))}</row>"));
            Add($"xl/{name}.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(xml)}</sheetData></worksheet>");
        }

        return scratch["book.xlsx"];
    }

    private static string Cell(string place, object? value) => value switch
    {
        null => string.Empty,
        string text => $"<c r='{place}' t='inlineStr'><is><t>{new XText(text)}</t></is></c>",
        Formula formula => $"<c r='{place}' t='{(formula.Saved is ['#', ..] ? 'e' : 'n')}'><f>{formula.Text}</f><v>{formula.Saved}</v></c>",
        _ => Invariant($"<c r='{place}'><v>{value}</v></c>"),
    };

    private sealed record Formula(string Text, string Saved);
}
