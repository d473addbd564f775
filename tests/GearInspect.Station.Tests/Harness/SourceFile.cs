using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>A C# or Razor file under src, read without its comments.</summary>
/// <param name="path">From the repository's root, with forward slashes.</param>
internal sealed class SourceFile(string path)
{
    public const string Root = ".";

    private readonly string _code = Regex.Replace(File.ReadAllText(Repository.PathOf(path)), @"(?m)(^|\s)//.*$|@\*[\s\S]*?\*@", "");

    public string Path => path;

    public string Folder => path.Split('/') is [_, _, var folder, _, ..] ? folder : Root;

    private string Project => path.Split('/')[1];

    /// <summary>Migrations are generated, and are left out.</summary>
    public static bool IsCode(string path) =>
        Regex.IsMatch(path, @"\.cs(html)?$") && !path.Contains("/Migrations/", StringComparison.Ordinal);

    public IEnumerable<string> DeclaredTypes() =>
        Captures(@"(?m)^(?:internal|public) (?:[a-z]+ )*(?:class|record|struct|enum|interface) ([A-Z]\w*)");

    public bool Mentions(string name) => Regex.IsMatch(_code, $@"\b{Regex.Escape(name)}\b");

    /// <summary>
    /// A folder is used through its namespace, through a name that begins with it, or through the path of one of its views.
    /// </summary>
    /// <param name="rootTypes">The types at the project's root, which need no using.</param>
    public IEnumerable<string> FoldersUsed(IEnumerable<string> folders, IEnumerable<string> rootTypes)
    {
        var byNamespace = Captures($@"\b{Regex.Escape(Project)}\.(\w+)");
        var byView = Captures(@"""/(\w+)/[\w/]+\.cshtml""");
        var byShortName = folders.Where(folder => folder != Root && TypesIn(folder).Any(type => NamesAlone($@"{folder}\.{type}")));
        var used = byNamespace.Concat(byView).Concat(byShortName);
        return (rootTypes.Any(NamesAlone) ? used.Append(Root) : used).Distinct();
    }

    private bool NamesAlone(string pattern) => Regex.IsMatch(_code, $@"(?<![.\w""]){pattern}\b");

    /// <summary>The types of a folder that this file could mean, by the names of that folder's files.</summary>
    private IEnumerable<string> TypesIn(string folder)
    {
        if (!_code.Contains(folder + ".", StringComparison.Ordinal))
            return [];

        var place = Repository.PathOf($"src/{Project}/{folder}");
        return Directory.Exists(place) ? Directory.GetFiles(place, "*.cs").Select(System.IO.Path.GetFileNameWithoutExtension) : [];
    }

    private IEnumerable<string> Captures(string pattern) => Regex.Matches(_code, pattern).Select(match => match.Groups[1].Value);
}
