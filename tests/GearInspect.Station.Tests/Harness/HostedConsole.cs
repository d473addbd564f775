using System.Text;

namespace GearInspect.Station.Tests;

/// <summary>The console is one for the whole process, so what hosted code writes to it is told apart by the task that writes it.</summary>
internal static class HostedConsole
{
    private static readonly Redirect Output = new(Console.Out);
    private static readonly Redirect Error = new(Console.Error);

    static HostedConsole()
    {
        Console.SetOut(Output);
        Console.SetError(Error);
    }

    /// <summary>Takes what this task, and all that it starts, writes from now on.</summary>
    public static void Capture(TextWriter output, TextWriter error)
    {
        Output.Captured.Value = output;
        Error.Captured.Value = error;
    }

    private sealed class Redirect(TextWriter console) : TextWriter
    {
        public AsyncLocal<TextWriter> Captured { get; } = new();

        public override Encoding Encoding => console.Encoding;

        private TextWriter Target => Captured.Value ?? console;

        public override void Write(char value) => Target.Write(value);

        public override void Write(string value) => Target.Write(value);

        public override void WriteLine(string value) => Target.WriteLine(value);
    }
}
