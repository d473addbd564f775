using System.Text.RegularExpressions;
using GearInspect.Inspections.Parts;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

public class DrawingTableTests
{
    [Fact]
    public void The_rest_of_the_drawing_follows_the_rows_of_the_form_in_a_table_of_its_own()
    {
        var span = new CheckSpec
        {
            Characteristic = Characteristic.Span,
            Size = "15,360 ±0,02",
            Readings = 1,
        };
        var width = Width with { Size = "18", Informative = true, Instruction = "Só para a bancada" };
        var bench = new PaperBench(Part(Bore, span, width, Keyway), DrawingKit)
            .MeasureAll("BORE", "0.008", "0.010")
            .MeasureAll("DISC", "15.366")
            .MeasureAll("CAL", "18.04");
        bench.Answer(Keyway.Name, conforms: false, "Não passa <entrou>");

        var text = PdfText.Of(Annex2Tests.Render(bench, "drawing"));

        text.Shows("15,433 mm", "Desenho: 15,360 ±0,02", "Ø20 H7", "20,011 mm", "padrão 20,002", "desvio +0,009", "Não passa <entrou>");
        text.Shows("somente estas características: Furo, Medida sobre 3 dentes (Wk), Rasgo de chaveta.");

        // Once in the summary, and once in the table.
        Assert.Equal(2, Regex.Count(text, "20,000 a 20,021 mm"));
        Assert.DoesNotContain("Só para a bancada", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_first_page_shows_a_failure_however_long_the_drawing_is()
    {
        var rows = Enumerable.Range(1, 40).Select(row => Keyway with { Name = $"Atributo {row}.", Item = null }).ToArray();
        var bench = new PaperBench(Part(rows), DrawingKit);
        foreach (var row in rows)
            bench.Answer(row.Name, conforms: row != rows[^1], null);

        var first = PdfText.Pages(Annex2Tests.Render(bench, "long-drawing"))[0];

        first.Split("1) Características")[0].Shows("Resumo dos resultados", "Atributo 40.", "adiante: 28. Destas, aprovadas: 28.");
    }
}
