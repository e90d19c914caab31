using System.Text.Json;

namespace Omega.Python;

/// <summary>An object in a request. It notes the axes along which the arrays that were read from it vary.</summary>
internal sealed class Fields(JsonElement json, long[] shape)
{
    /// <summary>A bit for each axis along which any array read so far varies.</summary>
    public ulong Axes { get; private set; }

    public bool Has(string name) => json.TryGetProperty(name, out _);

    public string? Text(string name) => json.TryGetProperty(name, out JsonElement text) ? text.GetString() : null;

    public int? Integer(string name) => json.TryGetProperty(name, out JsonElement number) ? number.GetInt32() : null;

    public double Number(string name) => json.GetProperty(name).GetDouble();

    public bool Flag(string name) => json.TryGetProperty(name, out JsonElement flag) && flag.GetBoolean();

    public IEnumerable<JsonElement> List(string name) =>
        json.TryGetProperty(name, out JsonElement list) ? list.EnumerateArray() : [];

    public Fields Child(string name) => new(json.GetProperty(name), shape);

    public Fields[] Children(string name) => [.. List(name).Select(child => new Fields(child, shape))];

    /// <summary>The value that a word stands for.</summary>
    public T Choice<T>(string name, params (string Word, T Value)[] choices)
    {
        string? word = Text(name);
        foreach ((string known, T value) in choices)
        {
            if (known == word)
            {
                return value;
            }
        }

        throw new ArgumentException(
            $"{name} = '{word}' is not one of {string.Join(", ", choices.Select(choice => $"'{choice.Word}'"))}");
    }

    public Values Required(string name) => Optional(name) ?? throw new ArgumentException($"{name} is missing");

    public Values? Optional(string name)
    {
        if (!json.TryGetProperty(name, out JsonElement array))
        {
            return null;
        }

        Values values = new(
            array.GetProperty("name").GetString() ?? name,
            (nint)array.GetProperty("address").GetInt64(),
            Longs(array.GetProperty("strides")),
            shape);
        Axes |= values.Axes;
        return values;
    }

    public static long[] Longs(JsonElement list)
    {
        long[] numbers = new long[list.GetArrayLength()];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = list[i].GetInt64();
        }

        return numbers;
    }
}
