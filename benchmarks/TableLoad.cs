using System.Net;
using System.Text;
using static GearInspect.Tests.RawWorkbook;

namespace GearInspect.Benchmarks;

/// <summary>The peak of memory with the tables that cost the most for their size.</summary>
internal static class TableLoad
{
    private const int Target = 500;
    private const string Heading = "tag,kind,unit,rangeMin,rangeMax,resolution";

    private static readonly string Top = Row(Heading.Split(',')) + Row("PAQ", "caliper", "mm", "0", "150", "0.01");

    public static async Task Run()
    {
        var dense = Of(Top + Repeat($"<row>{Repeat("<c><v>12</v></c>", 6)}</row>", 499_000));
        await Preview(
            "A preview of an XLSX with a cell in column 200 of 200,000 rows",
            Of(Top + Lines(200_000, row => $"<row><c r='GR{row + 3}'><v>1</v></c></row>"))
        );
        await Preview("The same with 3 million cells, sent twice at once", dense, dense);
        await Preview(
            "The same with 1.5 million shared texts, and 3 million merged cells",
            Of(
                Top,
                "<mergeCells><mergeCell ref='A2:F499000'/></mergeCells>",
                Lines(1_499_000, number => $"<si><t>Instrument {number:D10}</t></si>")
            )
        );
        await Preview(
            "The same with a CSV of 10 lines of a million separators",
            Csv(Heading + Repeat("\nA" + new string(',', 999_000), 10))
        );
        await Preview(
            "The same with a CSV of 10,000 rows and 200 columns",
            Csv(Heading + Repeat(",x", 194) + Repeat("\nabcd" + Repeat(",abcd", 199), 10_000))
        );
        await Chart("`spc` on 200,000 rows of 6 values");
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));

    private static byte[] Csv(string text) => Encoding.UTF8.GetBytes(text);

    private static async Task Preview(string measure, params byte[][] files)
    {
        await using var station = await BenchLoad.Serve();
        var session = await FormSession.SignIn(station, "manager");
        var replies = await Task.WhenAll(
            files.Select(file =>
                session.Post(
                    "/import",
                    new MultipartFormDataContent
                    {
                        { new StringContent("instruments"), "sheet" },
                        { new ByteArrayContent(file), "file", "list" },
                    }
                )
            )
        );
        Assert.All(replies, reply =>
            Assert.True(reply.Status is HttpStatusCode.OK or HttpStatusCode.UnprocessableEntity, $"{reply.Status}")
        );

        var peak = Footprint.Megabytes(station.Process, "VmHWM");
        Figure.Print(measure, $"{peak} MB", $"{Target} MB", peak < Target);
    }

    private static async Task Chart(string measure)
    {
        var file = Path.GetTempFileName();
        var random = new Random(1);
        string[] columns = ["a", "b", "c", "d", "e", "f"];
        var heading = string.Join(',', columns.Select(column => column + " (mm)"));
        await File.WriteAllTextAsync(
            file,
            heading + Lines(200_000, _ => "\n" + string.Join(',', columns.Select(_ => $"15.3{random.Next(100, 999)}")))
        );

        using var process = Executable.Start(["spc", file, .. columns.SelectMany(column => new[] { "--value", column + " (mm)" })]);
        var output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, Footprint.Megabytes(process, "VmHWM"));

        await output;
        File.Delete(file);
        Assert.Equal(0, process.ExitCode);
        Figure.Print(measure, $"{peak} MB", $"{Target} MB", peak < Target);
    }
}
