using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;
using Type = System.Type;

namespace Omega.Tests.Architecture;

/// <summary>Holds the code to the drawing in docs/architecture.md.</summary>
public sealed partial class LayerTests
{
    private const string Top = "(top)";

    [Theory]
    [InlineData("host/Omega.Gpu/", typeof(OmegaSolver))]
    [InlineData("host/Omega.Cli/", typeof(Cli.Tool))]
    public void AFolderUsesOnlyThoseBelowIt(string project, Type anyOfItsTypes)
    {
        string[] order = DrawnOrder(project);
        Dictionary<string, string> folders = FolderOfEachType(project);
        Assert.Equal(order.Order(), folders.Values.Distinct().Order());

        string? FolderOf(IType type) => folders.GetValueOrDefault(OutermostName().Match(type.FullName).Value);
        (IType User, IType Used)[] uses =
        [
            .. from user in new ArchLoader().LoadAssembly(anyOfItsTypes.Assembly).Build().Types
               from dependency in user.Dependencies
               from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
               where used is not GenericParameter
               where FolderOf(user) is not null && FolderOf(used) is not null && FolderOf(user) != FolderOf(used)
               select (user, used),
        ];

        Assert.NotEmpty(uses);
        Assert.Empty(uses
            .Where(use => Array.IndexOf(order, FolderOf(use.Used)) < Array.IndexOf(order, FolderOf(use.User)))
            .Select(use => $"{use.User.Name} in {FolderOf(use.User)} uses {use.Used.Name} in {FolderOf(use.Used)}")
            .Distinct());
    }

    [Theory]
    [InlineData("Omega.Gpu")]
    [InlineData("Omega.Kernels")]
    [InlineData("Omega.Reference")]
    public void TheToolSeesOnlyWhatIsPublic(string library) => Assert.DoesNotContain(
        typeof(Cli.Tool).Assembly.GetName().Name,
        Assembly.Load(library).GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName));

    private static string[] DrawnOrder(string project) =>
    [
        .. File.ReadLines(Checkout.PathOf("docs/architecture.md"))
            .SkipWhile(line => line != project)
            .Skip(1)
            .TakeWhile(line => line.StartsWith(' '))
            .Select(line => line.Trim().Split(' ')[0]),
    ];

    // Public types share one namespace whatever their folder, so only the source tells.
    private static Dictionary<string, string> FolderOfEachType(string project)
    {
        Dictionary<string, string> folders = [];
        string root = Checkout.PathOf(project);
        foreach (string file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string[] path = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar);
            string source = path[0] is "bin" or "obj" ? string.Empty : File.ReadAllText(file);
            foreach (Match declaration in Declaration().Matches(source))
            {
                folders[$"{Namespace().Match(source).Value}.{declaration.Groups["name"]}"] = path.Length == 1 ? Top : path[0];
            }
        }

        return folders;
    }

    [GeneratedRegex(@"(?<=^namespace )[\w.]+", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(public|internal) [a-z ]*(?<name>[A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^[\w.]+")]
    private static partial Regex OutermostName();
}
