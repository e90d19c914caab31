using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Omega.Cli.Input;

/// <summary>What the workbook library does not tell of a sheet. Each answer is null if the workbook is not of XML.</summary>
internal static class SheetXml
{
    /// <summary>
    /// The first formula that a script wrote without its value, as C2. The library reads it as an empty cell, which would
    /// pass for zero.
    /// </summary>
    public static string? FirstUncomputedFormula(Stream workbook, string sheetName) => Scan(workbook, sheetName, xml =>
    {
        (string? cell, bool isText, bool awaitsValue) = (null, false, false);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    // A formula's text may rightly be empty.
                    (cell, isText) = (xml["r"], xml["t"] is "str" or "inlineStr");
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsValue = !isText;
                    break;
                case (XmlNodeType.Element, "v"):
                    awaitsValue = awaitsValue && (xml.IsEmptyElement || (xml.Read() && !xml.HasValue));
                    break;
                case (XmlNodeType.EndElement, "c") when awaitsValue:
                    return cell ?? "unnamed";
            }
        }

        return null;
    });

    /// <summary>For each row that holds a value, from 0, the number of columns up to its last one.</summary>
    public static Dictionary<int, int>? RowWidths(Stream workbook, string sheetName) => Scan(workbook, sheetName, xml =>
    {
        Dictionary<int, int> widths = [];
        (int row, int column) = (0, 0);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (xml["r"] is { } number ? XmlConvert.ToInt32(number) : row + 1, 0);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml["r"] is { } cell ? ColumnNumber(cell) : column + 1;
                    break;
                case (XmlNodeType.Element, "v" or "is") when !xml.IsEmptyElement:
                    widths[row - 1] = Math.Max(column, widths.GetValueOrDefault(row - 1));
                    break;
            }
        }

        return widths;
    });

    private static int ColumnNumber(string cell) =>
        cell.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (number, letter) => (26 * number) + char.ToUpperInvariant(letter) - 'A' + 1);

    private static T? Scan<T>(Stream workbook, string sheetName, Func<XmlReader, T?> read)
        where T : class
    {
        workbook.Position = 0;
        if (workbook.ReadByte() != 'P')
        {
            return null;
        }

        using ZipArchive archive = new(workbook, ZipArchiveMode.Read, leaveOpen: true);
        if (PartOf(archive, sheetName) is not { } part)
        {
            return null;
        }

        using XmlReader xml = XmlReader.Create(part.Open(), new() { CloseInput = true, IgnoreWhitespace = true });
        return read(xml);
    }

    private static ZipArchiveEntry? PartOf(ZipArchive archive, string sheetName)
    {
        XElement? sheet = Find(archive, "xl/workbook.xml", "name", sheetName);
        string? id = sheet?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        XElement? link = Find(archive, "xl/_rels/workbook.xml.rels", "Id", id ?? string.Empty);
        string target = (string?)link?.Attribute("Target") ?? string.Empty;
        return archive.GetEntry(target is ['/', .. string whole] ? whole : "xl/" + target);
    }

    private static XElement? Find(ZipArchive archive, string part, string attribute, string value)
    {
        using Stream? stream = archive.GetEntry(part)?.Open();
        XDocument? document = stream is null ? null : XDocument.Load(stream);
        return document?.Descendants().FirstOrDefault(element => (string?)element.Attribute(attribute) == value);
    }
}
