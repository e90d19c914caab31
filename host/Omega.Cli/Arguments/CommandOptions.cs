using System.CommandLine;
using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>
/// Declares and reads options. Values are taken as text and parsed here, so that every message names the option and its
/// range.
/// </summary>
internal static class CommandOptions
{
    public static Option<string> AddText(this Command command, string name, string value, string description, params string[] aliases) =>
        command.With(new Option<string>(name, aliases) { HelpName = value, Description = description });

    /// <summary>An option that may be given with or without its value.</summary>
    public static Option<string> AddOptionalText(this Command command, string name, string value, string description) =>
        command.With(new Option<string>(name) { HelpName = value, Description = description, Arity = ArgumentArity.ZeroOrOne });

    public static Option<bool> AddFlag(this Command command, string name, string description) =>
        command.With(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static TOption With<TOption>(this Command command, TOption option)
        where TOption : Option
    {
        command.Options.Add(option);
        return option;
    }

    public static bool Has(this ParseResult line, Option option) => line.GetResult(option) is { Implicit: false };

    public static string Required(this ParseResult line, Option<string> option) =>
        line.GetValue(option) ?? throw new InputException($"{option.Name} is missing");

    public static double? Number(this ParseResult line, Option<string> option) =>
        line.GetValue(option) is { } text ? Numbers.Parse(text, option.Name) : null;

    public static int? Integer(this ParseResult line, Option<string> option, int least = int.MinValue, int most = int.MaxValue) =>
        line.GetValue(option) is { } text ? Numbers.ParseInteger(text, option.Name, least, most) : null;

    /// <summary>The value that goes with the given word, in any letter case; with no word, the first choice.</summary>
    public static T Choice<T>(this ParseResult line, Option<string> option, params (string Word, T Value)[] choices)
    {
        string word = line.GetValue(option) ?? choices[0].Word;
        foreach ((string candidate, T value) in choices)
        {
            if (candidate.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        throw new InputException($"{option.Name} '{word}' is not one of {string.Join(", ", choices.Select(choice => choice.Word))}");
    }

    public static void AtMostOneOf(this ParseResult line, params Option[] options)
    {
        Option[] given = Array.FindAll(options, line.Has);
        if (given.Length > 1)
        {
            throw new InputException($"{given[0].Name} and {given[1].Name} cannot be used together");
        }
    }

    /// <summary>Refuses options that would otherwise be ignored without a word.</summary>
    public static void Forbid(this ParseResult line, string reason, params Option[] options)
    {
        if (Array.Find(options, line.Has) is { } given)
        {
            throw new InputException($"{given.Name} {reason}");
        }
    }
}
