using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Omega.Cli.Output;

/// <summary>JSON as the tool writes it.</summary>
internal static class Json
{
    /// <summary>Leaves Greek letters and signs readable. This JSON is never placed inside HTML.</summary>
    public static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    public static string Format(JsonNode node)
    {
        using MemoryStream bytes = new();
        using (Utf8JsonWriter writer = new(bytes, new() { Indented = true, NewLine = "\n", Encoder = Encoder }))
        {
            node.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    /// <summary>JSON has neither NaN nor infinity: the first becomes null, the second "inf".</summary>
    public static JsonNode? Number(double? value) => value switch
    {
        null or double.NaN => null,
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => value.Value,
    };
}
