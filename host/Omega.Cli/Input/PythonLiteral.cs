using System.Globalization;
using System.Text;

namespace Omega.Cli.Input;

/// <summary>
/// Reads the Python literal in a .npy header: strings, whole numbers, True and False, in dictionaries, lists and tuples.
/// </summary>
internal sealed class PythonLiteral
{
    private const int MaxDepth = 32;

    private readonly string text;
    private int at;

    private PythonLiteral(string text) => this.text = text;

    /// <summary>A string, a long, a bool or an array of such. A dictionary is its keys and values in turn.</summary>
    /// <exception cref="FormatException">The text is no such literal.</exception>
    public static object Parse(string text) => new PythonLiteral(text).Value(depth: 0);

    private char Peek() => at < text.Length ? text[at] : throw new FormatException();

    private char Next()
    {
        char letter = Peek();
        at++;
        return letter;
    }

    private object Value(int depth) => Peek() switch
    {
        '{' or '[' or '(' when depth < MaxDepth => Items(depth),
        '\'' or '"' => Quoted(),
        _ => Word(),
    };

    private object[] Items(int depth)
    {
        List<object> items = [];
        at++;
        while (Peek() is not ('}' or ']' or ')'))
        {
            if (Peek() is ' ' or ',' or ':' or '\n')
            {
                at++;
            }
            else
            {
                items.Add(Value(depth + 1));
            }
        }

        at++;
        return [.. items];
    }

    private string Quoted()
    {
        StringBuilder value = new();
        char quote = Next();
        for (char letter; (letter = Next()) != quote;)
        {
            value.Append(letter == '\\' ? Escaped() : letter);
        }

        return value.ToString();
    }

    private char Escaped() => Next() switch
    {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'x' => (char)Convert.FromHexString([Next(), Next()])[0],
        'u' => (char)ushort.Parse([Next(), Next(), Next(), Next()], NumberStyles.HexNumber, CultureInfo.InvariantCulture),
        char itself => itself,
    };

    private object Word()
    {
        int start = at;
        while (char.IsAsciiLetterOrDigit(Peek()))
        {
            at++;
        }

        // Python 2 ended a long number with L.
        return text[start..at] switch
        {
            "True" => true,
            "False" => false,
            string digits => long.Parse(digits.TrimEnd('L'), NumberStyles.None, CultureInfo.InvariantCulture),
        };
    }
}
