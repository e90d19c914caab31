using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Omega.Cli.Output;

/// <summary>The answer to one question: labelled lines for a person, one CSV row, or one JSON object.</summary>
internal sealed class Report
{
    private readonly List<(Column Column, string? Label, object? Value, string Unit)> fields = [];
    private readonly List<(string Name, JsonNode Value)> details = [];

    /// <summary>Adds a number, a text, a truth value or null. The lines leave out a field without a label or a value.</summary>
    public void Add(string name, string? label, object? value, string unit = "", string format = "G6") => fields.Add((new(name, format), label, value, unit));

    /// <summary>Adds a list or an object, which only JSON can hold.</summary>
    public void AddDetail(string name, JsonNode value) => details.Add((name, value));

    public string Render(OutputFormat format) => format switch
    {
        OutputFormat.Table => Lines(),
        OutputFormat.Json => Json.Format(ToJson()),
        _ => Tabulate([this]).Render(format),
    };

    /// <summary>Reports with the same fields, a row each.</summary>
    public static ResultTable Tabulate(IReadOnlyList<Report> reports)
    {
        ResultTable table = new([.. reports[0].fields.Select(field => field.Column with { IsText = field.Value is string })]);
        foreach (Report report in reports)
        {
            table.Add([.. report.fields.Select(field => field.Value)]);
        }

        return table;
    }

    private JsonObject ToJson()
    {
        JsonObject json = [];
        foreach ((Column column, _, object? value, _) in fields)
        {
            json[column.Name] = value switch
            {
                string text => text,
                bool truth => truth,
                null => null,
                _ => Json.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            };
        }

        foreach ((string name, JsonNode value) in details)
        {
            json[name] = value.DeepClone();
        }

        return json;
    }

    private string Lines()
    {
        int width = 0;
        foreach ((_, string? label, object? value, _) in fields)
        {
            width = Math.Max(width, value is null ? 0 : label?.Length ?? 0);
        }

        StringBuilder text = new();
        foreach ((Column column, string? label, object? value, string unit) in fields)
        {
            if (label is not null && value is not (null or double.NaN))
            {
                text.Append(label.PadRight(width + 2)).Append($"{ResultTable.Display(value, column).ReplaceLineEndings(" ")} {unit}".TrimEnd()).Append('\n');
            }
        }

        return text.ToString();
    }
}
