using System.CommandLine;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Commands;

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
                return CommandLine.Done;
            }
        );
        return command;
    }
}
