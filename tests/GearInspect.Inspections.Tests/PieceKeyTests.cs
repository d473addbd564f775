using GearInspect.Inspections.Pieces;

namespace GearInspect.Inspections.Tests;

public class PieceKeyTests
{
    [Theory]
    [InlineData("Época São João", "ÉPOCA SÃO JOÃO")]
    [InlineData("E\u0301poca", "época")]
    [InlineData("L 26 / 1", "L26/1")]
    [InlineData("A\u00A01", "a\u200B1\uFEFF")]
    [InlineData("E\u200D\u0301", "É")]
    [InlineData("ΟΔΟΣ", "οδος")]
    public void Case_composition_spaces_and_invisible_characters_do_not_matter(string one, string other) =>
        Assert.Equal(PieceKey.Of("p", one, one), PieceKey.Of("P", other, other));

    [Theory]
    [InlineData("Epoca", "Época", true)]
    [InlineData("2", "002", true)]
    [InlineData("A-1", "a01", true)]
    [InlineData("20", "2", false)]
    [InlineData("1-11", "11-1", false)]
    [InlineData("#", "*", false)]
    public void Other_serials_are_other_pieces_and_some_of_them_look_alike(string one, string other, bool isAlike)
    {
        Assert.NotEqual(PieceKey.Of("P", "L", one), PieceKey.Of("P", "L", other));
        Assert.Equal(isAlike, PieceKey.LikenessOf(one) == PieceKey.LikenessOf(other));
    }
}
