using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Omega.Cli.Input;

/// <summary>
/// A script can write a formula without its value. The workbook library reads that as an empty cell, which would pass for zero.
/// </summary>
internal static class UncomputedFormulas
{
    /// <summary>The first such cell of a sheet, as C2; null if there is none, or if the workbook is not of XML.</summary>
    public static string? First(Stream workbook, string sheetName)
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
