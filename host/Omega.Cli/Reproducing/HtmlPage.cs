using System.Net;
using System.Text;
using Omega.Cli.Output;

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
        figure { margin: 1rem 0; }
        svg { max-width: 100%; height: auto; }
        summary { cursor: pointer; }
        """;

    private readonly StringBuilder body = new();
    private int figures;

    public void Heading(string text) => Element("h2", text);

    public void Paragraph(string text) => Element("p", text);

    public void List(params string[] items)
    {
        body.Append("<ul>\n");
        Array.ForEach(items, item => Element("li", item));
        body.Append("</ul>\n");
    }

    /// <summary>A table; with a <paramref name="summary"/> it starts folded away under that line.</summary>
    public void Table(ResultTable table, string? summary = null, string[]? headings = null)
    {
        body.Append(summary is null ? string.Empty : $"<details><summary>{WebUtility.HtmlEncode(summary)}</summary>").Append("<div class=\"scroll\"><table>\n");
        Row("th", table, headings ?? table.Columns.Select(column => column.Name.Replace('_', ' ')));
        foreach (object?[] row in table.Rows)
        {
            Row("td", table, row.Zip(table.Columns, ResultTable.Display));
        }

        body.Append("</table></div>").Append(summary is null ? "\n" : "</details>\n");
    }

    /// <summary>Every figure numbers its clip paths from 1, and ids are shared across a page.</summary>
    public void Figure(string svg)
    {
        string prefix = Invariant($"figure{++figures}-");
        body.Append("<figure>")
            .Append(svg.Replace("id=\"", "id=\"" + prefix, StringComparison.Ordinal).Replace("url(#", "url(#" + prefix, StringComparison.Ordinal))
            .Append("</figure>\n");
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

    private void Element(string tag, string text) => body.Append(Invariant($"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>\n"));

    private void Row(string tag, ResultTable table, IEnumerable<string> cells) => body
        .Append("<tr>")
        .AppendJoin(string.Empty, cells.Zip(table.Columns, (cell, column) => $"<{tag}{(column.IsText ? " class=\"text\"" : string.Empty)}>{WebUtility.HtmlEncode(cell)}</{tag}>"))
        .Append("</tr>\n");
}
