using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Omega.Cli.Output;

/// <summary>The answer to one question: labelled lines for a person, one CSV row, or one JSON object.</summary>
internal sealed class Report
{
    private readonly List<Field> lines = [];
    private readonly List<Field> firstColumns = [];
    private readonly List<Field> lastColumns = [];
    private readonly List<(string Name, JsonNode Value)> details = [];

    private IEnumerable<Field> Fields => firstColumns.Concat(lastColumns);

    /// <summary>Reports with the same fields, a row each.</summary>
    public static ResultTable Tabulate(IReadOnlyList<Report> reports)
    {
        ResultTable table = new([.. reports[0].Fields.Select(field => field.Column with { IsText = field.Value is string })]);
        foreach (Report report in reports)
        {
            table.Add([.. report.Fields.Select(field => field.Value)]);
        }

        return table;
    }

    /// <summary>Adds a number, a text, a truth value or null. The lines leave out a field without a label or a value.</summary>
    public void Add(string name, string? label, object? value, string unit = "", string format = "G6") =>
        firstColumns.Add(Shown(new(new(name, format), label, value, unit)));

    /// <summary>As <see cref="Add"/>, but the column comes after all of those, whose places are a promise. The line stays here.</summary>
    public void AddLast(string name, string? label, object? value, string unit = "", string format = "G6") =>
        lastColumns.Add(Shown(new(new(name, format), label, value, unit)));

    /// <summary>Adds a line for a person, which is no column and no key.</summary>
    public void AddLine(string label, string? text) => Shown(new(new(label), label, text, Unit: string.Empty));

    /// <summary>Adds a list or an object, which only JSON can hold.</summary>
    public void AddDetail(string name, JsonNode value) => details.Add((name, value));

    public string Render(OutputFormat format) => format switch
    {
        OutputFormat.Table => Lines(),
        OutputFormat.Json => Json.Format(ToJson()),
        _ => Tabulate([this]).Render(format),
    };

    private Field Shown(Field field)
    {
        if (field is { Label: not null, Value: not (null or double.NaN) })
        {
            lines.Add(field);
        }

        return field;
    }

    private JsonObject ToJson()
    {
        JsonObject json = [];
        foreach (Field field in Fields)
        {
            json[field.Column.Name] = field.Value switch
            {
                string text => text,
                bool truth => truth,
                null => null,
                _ => Json.Number(Convert.ToDouble(field.Value, CultureInfo.InvariantCulture)),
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
        foreach (Field line in lines)
        {
            width = Math.Max(width, line.Label?.Length ?? 0);
        }

        StringBuilder text = new();
        foreach (Field line in lines)
        {
            string value = ResultTable.Display(line.Value, line.Column).ReplaceLineEndings(" ");
            text.Append(line.Label?.PadRight(width + 2)).Append($"{value} {line.Unit}".TrimEnd()).Append('\n');
        }

        return text.ToString();
    }

    private sealed record Field(Column Column, string? Label, object? Value, string Unit);
}
