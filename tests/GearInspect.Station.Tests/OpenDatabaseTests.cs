using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public sealed class OpenDatabaseTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("closed-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task No_command_leaves_a_database_open_whether_it_succeeds_or_is_refused()
    {
        var at = _folder.FullName;
        Directory.CreateDirectory($"{at}/damaged");
        File.WriteAllText($"{at}/damaged/gearinspect.db", new string('x', 5000));
        (string Line, int Status)[] commands =
        [
            ($"demo --exit --urls http://127.0.0.1:0 --data {at}/demo", 0),
            ($"token create operador --data {at}/demo", 0),
            ($"user disable nobody --data {at}/demo", 2),
            ($"export instruments --out {at}/list.csv --data {at}/demo", 0),
            ($"import instruments {at}/list.csv --data {at}/demo", 0),
            ($"import parts {at}/list.csv --data {at}/demo", 2),
            ($"verify --data {at}/demo", 0),
            ($"backup {at}/copy.zip --data {at}/demo", 0),
            ($"restore {at}/copy.zip --data {at}/restored", 0),
            ($"verify --data {at}/damaged", 2),
            ($"selftest --out {at}/selftest.pdf --data {at}/demo", 0),
        ];
        foreach (var (line, status) in commands)
        {
            var outcome = await HostedCommand.Run(line.Split(' '));
            Assert.True(outcome.Status == status, $"{line}: {outcome.Output} {outcome.Error}");
            Assert.Empty(OpenFiles.Databases(at).Select(path => $"{line}: {path}"));
        }

        await Wait.Until(() => OpenFiles.Databases("gearinspect-selftest-").Count == 0, "the self-test closes its scratch database");
    }
}
