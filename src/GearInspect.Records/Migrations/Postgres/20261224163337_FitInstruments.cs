using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace GearInspect.Records.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class FitInstruments : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Particulars",
                table: "Reports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "CheckEveryDays",
                table: "Instruments",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "MaxError",
                table: "Instruments",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Acceptance",
                table: "Calibrations",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "Nonconforming",
                table: "Calibrations",
                type: "boolean",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Points",
                table: "Calibrations",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Preceding",
                table: "Calibrations",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Configurations",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    StationCode = table.Column<string>(type: "text", nullable: false),
                    Sequence = table.Column<int>(type: "integer", nullable: false),
                    Settings = table.Column<string>(type: "text", nullable: false),
                    Changes = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Configurations", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "FixedLimits",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    PartRevisionId = table.Column<Guid>(type: "uuid", nullable: false),
                    Sequence = table.Column<int>(type: "integer", nullable: false),
                    From = table.Column<DateOnly>(type: "date", nullable: true),
                    To = table.Column<DateOnly>(type: "date", nullable: true),
                    Lines = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FixedLimits", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FixedLimits_PartRevisions_PartRevisionId",
                        column: x => x.PartRevisionId,
                        principalTable: "PartRevisions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "IntermediateChecks",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    InstrumentId = table.Column<Guid>(type: "uuid", nullable: false),
                    Sequence = table.Column<int>(type: "integer", nullable: false),
                    StandardId = table.Column<Guid>(type: "uuid", nullable: false),
                    Standard = table.Column<string>(type: "text", nullable: false),
                    StandardCalibrationId = table.Column<Guid>(type: "uuid", nullable: false),
                    Reference = table.Column<long>(type: "bigint", nullable: false),
                    Value = table.Column<string>(type: "text", nullable: false),
                    MaxError = table.Column<long>(type: "bigint", nullable: false),
                    Passed = table.Column<bool>(type: "boolean", nullable: false),
                    ReadingId = table.Column<Guid>(type: "uuid", nullable: true),
                    LastGoodAt = table.Column<long>(type: "bigint", nullable: true),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_IntermediateChecks", x => x.Id);
                    table.ForeignKey(
                        name: "FK_IntermediateChecks_Calibrations_StandardCalibrationId",
                        column: x => x.StandardCalibrationId,
                        principalTable: "Calibrations",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_IntermediateChecks_Instruments_InstrumentId",
                        column: x => x.InstrumentId,
                        principalTable: "Instruments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_IntermediateChecks_Instruments_StandardId",
                        column: x => x.StandardId,
                        principalTable: "Instruments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_IntermediateChecks_Readings_ReadingId",
                        column: x => x.ReadingId,
                        principalTable: "Readings",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "CheckVoidings",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "bigint", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CheckVoidings", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CheckVoidings_IntermediateChecks_Id",
                        column: x => x.Id,
                        principalTable: "IntermediateChecks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Configurations_StationCode_Sequence",
                table: "Configurations",
                columns: new[] { "StationCode", "Sequence" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_FixedLimits_PartRevisionId_Sequence",
                table: "FixedLimits",
                columns: new[] { "PartRevisionId", "Sequence" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_IntermediateChecks_At",
                table: "IntermediateChecks",
                column: "At",
                filter: "NOT \"Passed\"");

            migrationBuilder.CreateIndex(
                name: "IX_IntermediateChecks_InstrumentId_Sequence",
                table: "IntermediateChecks",
                columns: new[] { "InstrumentId", "Sequence" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_IntermediateChecks_ReadingId",
                table: "IntermediateChecks",
                column: "ReadingId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "CheckVoidings");

            migrationBuilder.DropTable(
                name: "Configurations");

            migrationBuilder.DropTable(
                name: "FixedLimits");

            migrationBuilder.DropTable(
                name: "IntermediateChecks");

            migrationBuilder.DropColumn(
                name: "Particulars",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "CheckEveryDays",
                table: "Instruments");

            migrationBuilder.DropColumn(
                name: "MaxError",
                table: "Instruments");

            migrationBuilder.DropColumn(
                name: "Acceptance",
                table: "Calibrations");

            migrationBuilder.DropColumn(
                name: "Nonconforming",
                table: "Calibrations");

            migrationBuilder.DropColumn(
                name: "Points",
                table: "Calibrations");

            migrationBuilder.DropColumn(
                name: "Preceding",
                table: "Calibrations");
        }
    }
}
