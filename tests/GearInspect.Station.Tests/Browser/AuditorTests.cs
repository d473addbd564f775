using System.IO.Compression;
using System.Security.Cryptography;
using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class AuditorTests
{
    private static readonly byte[] CertificatePdf = "%PDF-1.4 the laboratory's own"u8.ToArray();

    private static FilePayload Pdf(byte[] bytes) =>
        new()
        {
            Name = "file.pdf",
            MimeType = "application/pdf",
            Buffer = bytes,
        };

    [Fact]
    public async Task A_certificate_goes_from_its_file_to_a_report_and_an_auditor_follows_it_back_and_proves_it()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start(settings: ("Reports__RequireApproval", "true"));
        var shop = await Workshop.Equip(station);
        var manager = await chromium.Open(station.Url, "manager");

        await manager.GotoAsync("/laboratory");
        await manager.Fill(("laboratory", "Metrologia da Fábrica"), ("address", "Rua Um, 1"));
        await manager.SetInputFilesAsync(
            "[name=logo]",
            new FilePayload
            {
                Name = "logo.png",
                MimeType = "image/png",
                Buffer = TestPicture.Png(),
            }
        );
        await manager.Press("Salvar");
        await manager.Shows("h1", "Relatórios");

        await manager.GotoAsync("/instruments/MEN");
        await manager.SetInputFilesAsync("[name=dcc]", Repository.PathOf("tests", "Support", "certificate.dcc.xml"));
        await manager.Press("Preencher pelo arquivo");
        await manager.Shows("#proposed", "o deste instrumento");
        await Expect(manager.Locator("[name=calibratedOn]")).ToHaveValueAsync("2026-02-03");
        await Expect(manager.Locator("[name=dueOn]")).ToHaveValueAsync("2099-02-03");
        await Expect(manager.Locator("[name=months]")).ToBeEmptyAsync();
        await manager.Fill(("accreditation", "RBC"), ("calibratedOn", Workshop.Day(-1)), ("dueOn", Workshop.Day(700)));
        await manager.SetInputFilesAsync("#new-certificate [name=certificateFile]", Pdf(CertificatePdf));
        await manager.Press("Adicionar certificado");
        await manager.Shows("tbody tr", "DCC-0815/26");

        var id = await shop.Begin();
        await shop.Press(id, shop.Box, "01A+00051.96\r");
        await shop.Press(id, shop.Bridge, "FFFF001536830\r\n");
        await shop.Press(id, shop.Bridge, "FFFF001538030\r\n");
        Assert.Equal("awaitingApproval", (string)(await station.Post($"/api/inspections/{id}/report", role: "operator"))["status"]);
        await manager.GotoAsync("/");
        await manager.ClickAsync("#open a");
        await manager.Shows("#issue", "Autorizar e emitir");
        await manager.WaitForLoadStateAsync();
        await manager.ClickAsync("#issue");
        await manager.Shows("#pdf", "00001");
        var number = (string)(await station.Get("/api/reports"))[0]["number"];
        (await shop.PdfTextOf(number)).Shows(
            "Metrologia da Fábrica",
            "Rua Um, 1",
            "Emissão autorizada por Conta de manager",
            "Cadeia de auditoria B1",
            $"{number}.json",
            "Fim do relatório"
        );

        var auditor = await chromium.Open(station.Url, "auditor");
        await auditor.GotoAsync("/reports/" + number);
        await auditor.Shows("main", "FFFF001538030");
        Assert.Equal(
            CertificatePdf,
            await (await auditor.APIRequest.GetAsync(await auditor.GetByLabel("PDF DCC-0815/26").GetAttributeAsync("href"))).BodyAsync()
        );

        var download = await auditor.RunAndWaitForDownloadAsync(() => auditor.ClickAsync("text=ZIP"));
        var unpacked = station.PathOf("evidence");
        await ZipFile.ExtractToDirectoryAsync(await download.PathAsync(), unpacked);
        var sums = File.ReadLines(Path.Combine(unpacked, "SHA256SUMS")).Select(line => line.Split("  ")).ToList();
        Assert.Equal(Directory.GetFiles(unpacked, "*", SearchOption.AllDirectories).Length - 1, sums.Count);
        Assert.All(sums, sum =>
            Assert.Equal(sum[0], Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Combine(unpacked, sum[1])))))
        );
        Assert.Equal(CertificatePdf, File.ReadAllBytes(Directory.GetFiles(Path.Combine(unpacked, "certificates")).Single()));

        var issued = File.ReadAllBytes(Path.Combine(unpacked, number + ".pdf"));
        async Task Drop(byte[] bytes, string answer)
        {
            await auditor.GotoAsync("/verify");
            await auditor.EvaluateAsync(
                """
                text => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([Uint8Array.from(atob(text), c => c.charCodeAt(0))], 'report.pdf'));
                  document.querySelector('h1').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
                }
                """,
                Convert.ToBase64String(bytes)
            );
            await auditor.Shows("#pdf-check", answer);
        }
        await Drop(issued, "exatamente como foi emitido");
        await Drop([.. issued, 10], "NÃO é um relatório");

        await manager.GotoAsync("/reports/" + number);
        await manager.ClickAsync("summary:has-text('Reemitir')");
        await manager.Fill(("customer", "Outro cliente"), ("reason", "Cliente errado"));
        await manager.Press("Reemitir");
        await manager.Shows("h1", "00002");
        (await shop.PdfTextOf(number[..^1] + "2")).Shows("Outro cliente", $"substitui o relatório {number}", "Cliente errado");
        await Drop(issued, "foi substituído por " + number[..^1] + "2");

        await auditor.GotoAsync("/instruments/MEN/recall?foundError=0,003");
        await auditor.Shows("#recalled", "Relatórios que o usaram: 1. Resultados que ±0,003 mm pode mudar: 1.");

        await auditor.GotoAsync("/verify");
        await auditor.Press("Verificar os registros");
        await auditor.Shows("#verification", "Íntegro");
        station.Sql("UPDATE Readings SET Value = '15.370' WHERE Value = '15.380'");
        await auditor.Press("Verificar os registros");
        await auditor.Shows("#verification", "Alteração: leitura, 15.380 mm");
        await auditor.IsAccessible();
    }
}
