using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace GearInspect.Records.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class IssuedFigures : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "By",
                table: "TemperatureMarks",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Sequence",
                table: "TemperatureMarks",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "EarlierFailures",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Inspectors",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Figures",
                table: "Closures",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "ConfirmedInstrumentId",
                table: "Amendments",
                type: "TEXT",
                nullable: true);

            migrationBuilder.Sql("""CREATE INDEX "IX_Inspections_Piece" ON "Inspections" (lower("Lot"), lower("Serial"))""");

            migrationBuilder.Sql("""CREATE INDEX "IX_Reports_Piece" ON "Reports" (lower("Lot"), lower("Serial"))""");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(name: "IX_Inspections_Piece", table: "Inspections");

            migrationBuilder.DropIndex(name: "IX_Reports_Piece", table: "Reports");

            migrationBuilder.DropColumn(
                name: "By",
                table: "TemperatureMarks");

            migrationBuilder.DropColumn(
                name: "Sequence",
                table: "TemperatureMarks");

            migrationBuilder.DropColumn(
                name: "EarlierFailures",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "Inspectors",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "Figures",
                table: "Closures");

            migrationBuilder.DropColumn(
                name: "ConfirmedInstrumentId",
                table: "Amendments");
        }
    }
}
