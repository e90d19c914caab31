using System.Text.Json;

namespace Omega.Cli.Output;

/// <summary>A column of output.</summary>
/// <param name="Name">Its name in CSV and JSON, which is a promise.</param>
/// <param name="TableFormat">How a table rounds its numbers; CSV and JSON never round.</param>
/// <param name="Width">Its least width in a table.</param>
internal sealed record Column(string Name, string TableFormat = "G7", int Width = 10)
{
    private byte[]? key;

    /// <summary>Whether a table aligns it to the left.</summary>
    public bool IsText { get; init; }

    /// <summary>Its type in a NumPy array, such as <c>&lt;i8</c>.</summary>
    public string NpyType { get; init; } = "<f8";

    public ReadOnlySpan<byte> JsonKey => key ??= JsonEncodedText.Encode(Name, Json.Encoder).EncodedUtf8Bytes.ToArray();

    public static Column Text(string name, int width = 10) => new(name, Width: width) { IsText = true };
}
