using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace GearInspect.Records.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class PieceHistory : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // The order of all stations' entries, which SQLite has as its rowid. No digest covers it. The entries that exist have only
            // their clocks to go by, and each station's keep their own order.
            migrationBuilder.Sql("""
                ALTER TABLE "AuditEntries" ADD COLUMN rowid bigint;
                UPDATE "AuditEntries" a SET rowid = ordered.place FROM (
                    SELECT "Id", row_number() OVER (ORDER BY reached, "StationCode", "Sequence") AS place FROM (
                        SELECT "Id", "StationCode", "Sequence", max("At") OVER (PARTITION BY "StationCode" ORDER BY "Sequence") AS reached
                        FROM "AuditEntries") timed) ordered
                WHERE ordered."Id" = a."Id";
                ALTER TABLE "AuditEntries" ALTER COLUMN rowid SET NOT NULL;
                ALTER TABLE "AuditEntries" ALTER COLUMN rowid ADD GENERATED ALWAYS AS IDENTITY;
                SELECT setval(pg_get_serial_sequence('"AuditEntries"', 'rowid'), (SELECT count(*) + 1 FROM "AuditEntries"), false);
                CREATE INDEX "IX_AuditEntries_rowid" ON "AuditEntries" (rowid);
                """);

            migrationBuilder.CreateTable(
                name: "LotEntries",
                columns: table => new
                {
                    LotId = table.Column<Guid>(type: "uuid", nullable: false),
                    Lot = table.Column<string>(type: "text", nullable: false),
                    HasChanged = table.Column<bool>(type: "boolean", nullable: false),
                    Changes = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LotEntries", x => x.LotId);
                    table.ForeignKey(
                        name: "FK_LotEntries_Lots_LotId",
                        column: x => x.LotId,
                        principalTable: "Lots",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "PieceEntries",
                columns: table => new
                {
                    InspectionId = table.Column<Guid>(type: "uuid", nullable: false),
                    Lot = table.Column<string>(type: "text", nullable: false),
                    Serial = table.Column<string>(type: "text", nullable: false),
                    Likeness = table.Column<string>(type: "text", nullable: false),
                    IsCurrent = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PieceEntries", x => new { x.InspectionId, x.Lot, x.Serial });
                    table.ForeignKey(
                        name: "FK_PieceEntries_Inspections_InspectionId",
                        column: x => x.InspectionId,
                        principalTable: "Inspections",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Settlements",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    InspectionId = table.Column<Guid>(type: "uuid", nullable: false),
                    ReadingId = table.Column<Guid>(type: "uuid", nullable: false),
                    VoidReason = table.Column<string>(type: "text", nullable: true),
                    Note = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Settlements", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Settlements_Inspections_InspectionId",
                        column: x => x.InspectionId,
                        principalTable: "Inspections",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Settlements_Readings_ReadingId",
                        column: x => x.ReadingId,
                        principalTable: "Readings",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Withdrawals",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    InspectionId = table.Column<Guid>(type: "uuid", nullable: false),
                    Report = table.Column<string>(type: "text", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Withdrawals", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Withdrawals_Inspections_InspectionId",
                        column: x => x.InspectionId,
                        principalTable: "Inspections",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Closures_Abandoned",
                table: "Closures",
                column: "InspectionId",
                filter: "\"Status\" = 'Abandoned'");

            migrationBuilder.CreateIndex(
                name: "IX_LotEntries_Lot",
                table: "LotEntries",
                column: "Lot");

            migrationBuilder.CreateIndex(
                name: "IX_PieceEntries_Lot_Likeness",
                table: "PieceEntries",
                columns: new[] { "Lot", "Likeness" });

            migrationBuilder.CreateIndex(
                name: "IX_PieceEntries_Lot_Serial_IsCurrent_InspectionId",
                table: "PieceEntries",
                columns: new[] { "Lot", "Serial", "IsCurrent", "InspectionId" });

            migrationBuilder.CreateIndex(
                name: "IX_Settlements_InspectionId_ReadingId",
                table: "Settlements",
                columns: new[] { "InspectionId", "ReadingId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Withdrawals_InspectionId",
                table: "Withdrawals",
                column: "InspectionId",
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(name: "rowid", table: "AuditEntries");

            migrationBuilder.DropTable(
                name: "LotEntries");

            migrationBuilder.DropTable(
                name: "PieceEntries");

            migrationBuilder.DropTable(
                name: "Settlements");

            migrationBuilder.DropTable(
                name: "Withdrawals");

            migrationBuilder.DropIndex(
                name: "IX_Closures_Abandoned",
                table: "Closures");
        }
    }
}
