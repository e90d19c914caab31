using System.Net;
using System.Text;

namespace Omega.Cli.Reproducing;

/// <summary>Builds one self-contained page. Every text passes through HTML encoding.</summary>
internal sealed class HtmlPage(string title)
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; color: #1c1c1c; background: #fff; }
        h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc; }
        table { border-collapse: collapse; margin: 1rem 0; font-size: 14px; font-variant-numeric: tabular-nums; }
        th, td { padding: 0.15rem 0.6rem; border-bottom: 1px solid #e2e2e2; text-align: right; }
        .text { text-align: left; }
        .scroll { overflow-x: auto; }
        figure { margin: 1.6rem 0; }
        figcaption, summary { font-size: 14px; }
        svg { max-width: 100%; height: auto; }
        summary { cursor: pointer; }
        """;

    private readonly StringBuilder body = new();
    private int figures;
    private int tables;

    public void Heading(string text) => Element("h2", text);

    public void Paragraph(string text) => Element("p", text);

    public void List(params string[] items)
    {
        body.Append("<ul>\n");
        Array.ForEach(items, item => Element("li", item));
        body.Append("</ul>\n");
    }

    /// <summary>A numbered table. A folded one starts hidden under its caption.</summary>
    public void Table(string caption, string[] headings, IEnumerable<string[]> rows, bool folded = false)
    {
        string[][] cells = [.. rows];
        bool[] isText = [.. cells[0].Select(cell => cell.Any(char.IsLetter))];
        string label = Caption("Table", ++tables, caption);
        body.Append(folded ? $"<details><summary>{label}</summary>" : $"<figure><figcaption>{label}</figcaption>");
        body.Append("<div class=\"scroll\"><table>\n");
        Row("th", headings, isText);
        Array.ForEach(cells, row => Row("td", row, isText));
        body.Append("</table></div>").Append(folded ? "</details>\n" : "</figure>\n");
    }

    /// <summary>A numbered figure. Its ids get a prefix, because all figures on a page share them.</summary>
    public void Figure(ReportFigure figure)
    {
        string prefix = Invariant($"figure{++figures}-");
        string svg = figure.Svg
            .Replace("id=\"", "id=\"" + prefix, StringComparison.Ordinal)
            .Replace("url(#", "url(#" + prefix, StringComparison.Ordinal);
        body.Append(Invariant($"<figure>{svg}<figcaption>{Caption("Figure", figures, figure.Caption)}</figcaption></figure>\n"));
    }

    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{WebUtility.HtmlEncode(title)}</title>
        <style>
        {Style}
        </style>
        </head>
        <body>
        <h1>{WebUtility.HtmlEncode(title)}</h1>
        {body}</body>
        </html>

        """;

    private static string Caption(string kind, int number, string text) =>
        Invariant($"<b>{kind} {number}.</b> {WebUtility.HtmlEncode(text)}");

    private void Element(string tag, string text) =>
        body.Append(Invariant($"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>\n"));

    private void Row(string tag, string[] cells, bool[] isText)
    {
        body.Append("<tr>");
        foreach ((string cell, bool alignsLeft) in cells.Zip(isText))
        {
            string style = alignsLeft ? " class=\"text\"" : string.Empty;
            body.Append(Invariant($"<{tag}{style}>{WebUtility.HtmlEncode(cell)}</{tag}>"));
        }

        body.Append("</tr>\n");
    }
}
