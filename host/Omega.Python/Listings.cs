using System.Text.Json;

namespace Omega.Python;

/// <summary>The calls that solve nothing. Each gives rows whose names are those of Python's tuples.</summary>
internal static class Listings
{
    public static void Write(string? call, JsonElement request, Utf8JsonWriter json)
    {
        switch (call)
        {
            case "materials":
                json.WriteRows(Material.BuiltIn, WriteMaterial);
                break;
            case "devices":
                json.WriteRows(DeviceInfo.List(request.GetProperty("check").GetBoolean()), WriteDevice);
                break;
            case "paper_grid":
                json.WriteRows(PaperGrid.Cases(), WriteCase);
                break;
            default:
                throw new InvalidOperationException($"There is no call '{call}'.");
        }
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteRows<T>(this Utf8JsonWriter json, IEnumerable<T> rows, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray("rows");
        foreach (T row in rows)
        {
            json.WriteStartObject();
            write(json, row);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteKnown(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } known)
        {
            json.WriteNumber(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteMaterial(Utf8JsonWriter json, Material material)
    {
        json.WriteString("name", material.Name);
        json.WriteNumber("E", material.YoungsModulus);
        json.WriteNumber("nu", material.PoissonsRatio);
        json.WriteKnown("expansion", material.Expansions is [var first, ..] ? first.Coefficient : null);
        json.WriteKnown("toughness", material.Toughness);
        json.WriteTexts("directions", material.MainDirections.Select(direction => MainDirection.NameOf(direction, material)));
        json.WriteString("source", material.Source);
    }

    private static void WriteDevice(Utf8JsonWriter json, DeviceInfo device)
    {
        json.WriteString("name", device.Id);
        json.WriteString("description", device.Description);
        json.WriteBoolean("usable", device.State != DeviceState.Unusable);
        json.WriteString("problem", device.Problem);
    }

    private static void WriteCase(Utf8JsonWriter json, CrackCase crack)
    {
        json.WriteNumber("alpha", crack.Alpha);
        json.WriteNumber("beta", crack.Beta);
        json.WriteNumber("lambda0", crack.Lambda0);
        json.WriteNumber("lam", crack.Lambda);
    }
}
