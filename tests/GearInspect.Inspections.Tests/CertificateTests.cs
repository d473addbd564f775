using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class CertificateTests
{
    [Theory]
    [InlineData("rbc", true), InlineData("RBC CAL 0031", true), InlineData("RBC/Inmetro", true), InlineData("Cgcre - RBC nº CAL0031", true)]
    [
        InlineData("Acreditado pela Cgcre sob o número CAL 0031", true),
        InlineData("DAkkS D-K-15001-01-00", true),
        InlineData("RBC/CEQ", true)
    ]
    [
        InlineData("Rastreável à RBC", false),
        InlineData("RASTREAVEL RBC", false),
        InlineData("Padrões RBC", false),
        InlineData("Não RBC", false)
    ]
    [
        InlineData("s/ RBC", false),
        InlineData("RBC (suspensa)", false),
        InlineData("traceable to RBC CAL 0031", false),
        InlineData("RBCX", false),
        InlineData("RBC?", false),
        InlineData("de acordo com a RBC", false)
    ]
    [
        InlineData("Inmetro", false),
        InlineData("ISO 17025", false),
        InlineData("No RBC", false),
        InlineData("RBC: N/A", false),
        InlineData("RBC: no", false)
    ]
    public void An_accreditation_is_understood_as_printed(string printed, bool accepted) =>
        Assert.Equal(accepted, Accreditations.IsAccepted(printed, ["RBC", "CEQ", "DAkkS"]));

    [Theory]
    [InlineData("10 10,002 0,001\n25 24,997 0,0015")]
    [InlineData("10\t10.002\t0.001\r\n\r\n25\t24.997\t0.0015\t\r\n")]
    [InlineData("10 mm 10,002 mm ±1 µm\n25; 24,997; ± 1,5 um")]
    [InlineData("Indicação (mm)\tValor do padrão (mm)\tErro (µm)\tIncerteza (µm)\tk\n10,002\t10\t-2\t1\t2\n24,997\t25\t3\t1,5\t2")]
    public void Points_are_read_as_typed_or_pasted(string text) =>
        Assert.Equal([new PointInput(10, 10.002m, 0.001m), new PointInput(25, 24.997m, 0.0015m)], PastedPoints.Read(text, Unit.Mm));

    [Theory]
    [InlineData("10 0,002 0,001\n25 -0,003 0,001", "points.errors")]
    [InlineData("Padrão;Erro;U\n10;0,002;0,001", "points.headings")]
    [InlineData("Padrão;Leitura;Dúvida\n10;10;0,5", "points.headings"), InlineData("Padrão;Leitura;U (µin)\n10;10;50", "points.line")]
    [
        InlineData("10;10,002;0,002;0,001", "points.line"),
        InlineData("10;;0,001", "points.line"),
        InlineData("10;10,OO2;0,001", "points.line")
    ]
    [InlineData("Padrão;Leitura;U (%)\n10;10;0,5", "points.line"), InlineData("20 °C;20,1 °C;0,1 °C", "points.line")]
    public void What_could_be_misread_is_refused(string text, string code) =>
        Assert.Equal([code], Refused(() => PastedPoints.Read(text, Unit.Mm)));

    [Fact]
    public void The_worst_point_decides_and_the_limit_is_inclusive()
    {
        CalibrationPoint[] points = [new(0, 0, 0.002m), new(10, 9.997m, 0.001m), new(25, 25.001m, 0.002m)];

        Assert.Equal(
            new Fitness(0.004m, AcceptanceRule.ErrorPlusUncertainty, 0.004m, 10),
            Fitness.Of(points, 0.004m, AcceptanceRule.ErrorPlusUncertainty)
        );
        Assert.True(Fitness.Of(points, 0.004m, AcceptanceRule.ErrorPlusUncertainty).IsFit);
        Assert.False(Fitness.Of(points, 0.003m, AcceptanceRule.ErrorPlusUncertainty).IsFit);
        Assert.True(Fitness.Of(points, 0.003m, AcceptanceRule.ErrorAlone).IsFit);
        Assert.Null(Fitness.Of(points, null, AcceptanceRule.ErrorAlone));
    }
}
