using System.CommandLine;
using GearInspect.Inspections.Input;
using GearInspect.Records.Audit;
using GearInspect.Station.Commands;
using GearInspect.Station.Storage;

namespace GearInspect.Station.Audit;

internal static class RecordCommands
{
    public static Command Verify(Cli cli)
    {
        Command command = new("verify", cli.T["cli.verify"]);
        command.SetAction(parsed =>
        {
            using var services = cli.OpenExistingRecords(cli.FolderOf(parsed));
            return Print(
                cli,
                parsed,
                ConsoleProgress.While(cli.T["progress.verify"], progress =>
                    services.GetRequiredService<Verifier>().Verify(progress)
                )
            );
        });
        return command;
    }

    public static Command Backup(Cli cli) => WithFile(cli, "backup", "cli.backup", (parsed, file) =>
        {
            var data = cli.FolderOf(parsed);
            BackupFile.Write(data, file);
            return cli.Print(parsed, new { File = file, HoldsRecords = !data.IsShared }, () =>
                [cli.T[data.IsShared ? "backup.keysOnly" : "backup.written", file]]
            );
        });

    public static Command Restore(Cli cli) =>
        WithFile(cli, "restore", "cli.restore", (parsed, file) =>
            Print(
                cli,
                parsed,
                ConsoleProgress.While(cli.T["progress.verify"], progress => BackupFile.Restore(file, cli.FolderOf(parsed), progress))
            )
        );

    private static Command WithFile(Cli cli, string name, string help, Func<ParseResult, string, int> action)
    {
        var file = new Argument<string>("FILE") { Description = cli.T["cli.backupFile"] };
        Command command = new(name, cli.T[help]) { file };
        command.SetAction(parsed =>
            action(
                parsed,
                parsed.GetValue(file) is { Length: > 0 } path
                    ? Path.GetFullPath(path)
                    : throw RefusalException.Invalid("input.required", "FILE")
            )
        );
        return command;
    }

    public static int Print(Cli cli, ParseResult parsed, Verification result)
    {
        var reply = VerificationReply.From(result, cli.T);
        cli.Print(parsed, reply, () =>
            [
                reply.Summary,
                .. reply.Findings.Select(finding => finding.Message),
                .. result.Heads.Select(head => cli.T["audit.chain", head.StationCode, head.Key, $"{head.Sequence}:{head.Hash}"]),
            ]
        );
        return result.IsIntact ? ExitStatus.Done : ExitStatus.CheckFailed;
    }
}
