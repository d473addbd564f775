using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace GearInspect.Records.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class SearchDescriptions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // The words of earlier reports get their part's description, folded as far as Portuguese and its neighbours need.
            migrationBuilder.Sql(
                """
                UPDATE "ReportWords" w SET "Order" = w."Order" || chr(10) || upper(translate(
                    coalesce(i."Snapshot"::json #>> '{part,description}', ''),
                    'áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ',
                    'AAAAAEEEEIIIIOOOOOUUUUCNAAAAAEEEEIIIIOOOOOUUUUCN'))
                FROM "Reports" r JOIN "Inspections" i ON i."Id" = r."InspectionId" WHERE r."Id" = w."Id"
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {

        }
    }
}
