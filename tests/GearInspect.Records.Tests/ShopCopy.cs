using GearInspect.Tests;

namespace GearInspect.Records.Tests;

/// <summary>A closed shop's files, database and time of day, from which other tests begin. Copying them is quicker than making them again.</summary>
internal sealed class ShopCopy(DirectoryInfo folder, string server, DateTimeOffset time)
{
    private readonly Dictionary<string, byte[]> _files = folder
        .EnumerateFiles("*", SearchOption.AllDirectories)
        .ToDictionary(file => Path.GetRelativePath(folder.FullName, file.FullName), file => File.ReadAllBytes(file.FullName));

    private readonly string _server = server is null ? null : Postgres.Shared.CopyOf(server);

    public DateTimeOffset Time => time;

    /// <returns>The address of a new copy of the database, or null if the records are in a file.</returns>
    public string RestoreTo(DirectoryInfo target)
    {
        foreach (var (name, bytes) in _files)
        {
            var path = Path.Combine(target.FullName, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(path, bytes);
        }
        return _server is null ? null : Postgres.Shared.CopyOf(_server);
    }
}
