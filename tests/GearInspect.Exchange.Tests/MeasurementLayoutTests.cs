using System.Text;
using ClosedXML.Excel;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Texts;
using static GearInspect.Tests.Samples;

namespace GearInspect.Exchange.Tests;

public class MeasurementLayoutTests
{
    private static readonly Column[] Study = [.. new Columns(new Catalog(typeof(Message).Assembly)).Study];

    /// <summary>The value of part p, appraiser a and trial t is p.at, with A as 1 and B as 2.</summary>
    [Theory]
    [InlineData("Part;Operador;Medição\n1;A;1,11\n;;1,12\n;B;1,21\n;;1,22\n2;A;2,11\n;;2,12\n;B;2,21\n;;2,22")]
    [InlineData(
        "Operador;Réplica;Peça 1;Peça 2;Média\nA;1;1,11;2,11;1,6\n;2;1,12;2,12;1,6\n;Amplitude;0,01;0,01;\nB;1;1,21;2,21;1,7\n;2;1,22;2,22;1,7"
    )]
    [InlineData("Part;Operador;1ª medição;2ª medição\n1;A;1,11;1,12\n2;A;2,11;2,12\n1;B;1,21;1,22\n2;B;2,21;2,22")]
    [InlineData("Part;A;;B;\n;1;2;1;2\n1;1,11;1,12;1,21;1,22\n2;2,11;2,12;2,21;2,22")]
    public void A_study_is_the_same_in_every_layout(string text)
    {
        var results = new StudyFile(LayoutOf(text, Study), 100).Results;

        Assert.Equal(8, results.Count);
        Assert.All(results, each =>
            Assert.Equal($"{each.Run.Part}{each.Run.Appraiser[0] - '@'}{each.Run.Trial}", $"{(int)(100 * each.Value)}")
        );
    }

    [Fact]
    public void A_gap_in_a_study_is_refused() =>
        Assert.Contains("table.cell", Refused(() => new StudyFile(LayoutOf("Part;Operador;1;2\n1;A;1,11;\n2;A;2,11;2,12", Study), 100)));

    [Fact]
    public void Subgroups_are_runs_of_rows_and_what_is_left_out_is_named()
    {
        var (subgroups, notes) = Subgroups(
            Encoding.UTF8.GetBytes("Hora;W\n8:00;1,1\n;1,2\n9:00;2,1\n9:00;-\n9:00;2,3\nMédia;2,2\n8:00;3,1\n8:00;#N/D\nDesvio padrão;0,1")
        );

        Assert.Equal(
            [
                [1.1, 1.2],
                [2.1, 2.3],
                [3.1],
            ],
            subgroups
        );
        Assert.Equal(["5, 9", "7, 10"], notes.Select(note => (string)note.Values[0]).Order());
    }

    [Fact]
    public void Rows_that_break_the_numbering_at_the_end_are_no_pieces()
    {
        var pieces = string.Concat(Enumerable.Range(1, 12).Select(piece => $"\n{piece};20,00{piece % 7}"));

        Assert.Equal(12, Subgroups(Encoding.UTF8.GetBytes($"Peça;W{pieces}\n;20,003\nPior caso;20,006")).Subgroups.Count);
    }

    [Fact]
    public void Times_of_day_are_labels_and_a_formula_under_the_values_is_no_value()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet();
        var morning = new DateTime(2026, 3, 10, 8, 0, 0);
        sheet
            .Cell(1, 1)
            .InsertData(
                new object[][] { ["Hora", "W"], [morning, 1.1], [morning, 1.2], [morning.AddHours(1), 2.1], [TimeSpan.FromHours(10), 3.1] }
            );
        sheet.Cell("B6").FormulaA1 = "AVERAGE(B2:B5)";
        using var file = new MemoryStream();
        book.SaveAs(file, validate: false, evaluateFormulae: true);

        Assert.Equal(
            [
                [1.1, 1.2],
                [2.1],
                [3.1],
            ],
            Subgroups(file.ToArray()).Subgroups
        );
    }

    private static Layout LayoutOf(string text, Column[] columns) => new(Encoding.UTF8.GetBytes(text), columns, new TableOptions());

    private static (List<IReadOnlyList<double>> Subgroups, List<Message> Notes) Subgroups(byte[] file)
    {
        var table = new Table(
            new Layout(file, [new("W", ColumnType.Quantity, true), new("Hora")], new TableOptions()),
            100,
            isOfMeasurements: true
        );
        return (new MeasuredValues(table).Subgroups(["W"], "Hora"), [.. table.Findings.Notes()]);
    }
}
