using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace GearInspect.Records.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class SearchDescriptions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // The words of earlier reports get their part's description, folded as far as Portuguese and its neighbours need.
            const string accented = "áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ";
            const string plain = "AAAAAEEEEIIIIOOOOOUUUUCNAAAAAEEEEIIIIOOOOOUUUUCN";
            var folded = "coalesce(json_extract(i.Snapshot, '$.part.description'), '')";
            for (var place = 0; place < accented.Length; place++)
                folded = $"replace({folded}, '{accented[place]}', '{plain[place]}')";

            migrationBuilder.Sql(
                $"""
                UPDATE ReportWords SET "Order" = "Order" || char(10) || coalesce(
                    (SELECT upper({folded}) FROM Reports r JOIN Inspections i ON i.Id = r.InspectionId WHERE r.Id = ReportWords.Id), '');
                INSERT INTO ReportIndex (ReportIndex) VALUES ('delete-all');
                INSERT INTO ReportIndex (rowid, "Number", "Part", "Serial", "Lot", "Customer", "Inspector", "Instruments", "Order")
                SELECT r.IssuedAt * 1000 + r.Sequence % 1000, w."Number", w."Part", w."Serial", w."Lot", w."Customer", w."Inspector", w."Instruments", w."Order"
                FROM ReportWords w JOIN Reports r ON r.Id = w.Id;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {

        }
    }
}
