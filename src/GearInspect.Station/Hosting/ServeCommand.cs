using System.CommandLine;
using GearInspect.Station.Commands;

namespace GearInspect.Station.Hosting;

internal static class ServeCommand
{
    public static Command Create(Cli cli)
    {
        var urls = cli.Text("urls", "URL", "cli.urls");
        Command command = new("serve", cli.T["cli.serve"]) { urls };
        command.SetAction(
            async (parsed, stop) =>
            {
                var data = cli.FolderOf(parsed);
                data.Create();
                using var serving = data.LockForServing();
                await using var app = StationHost.Build(data, parsed.GetValue(urls));
                await app.ListenAsync(stop);
                await app.WaitForShutdownAsync(stop);
                return ExitStatus.Done;
            }
        );
        return command;
    }
}
