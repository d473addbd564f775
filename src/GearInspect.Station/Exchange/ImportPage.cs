using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Caching.Memory;

namespace GearInspect.Station.Exchange;

/// <summary>A preview first, then the import. The file waits in memory between the two, so that it is chosen once.</summary>
[Authorize(nameof(Right.Keep))]
[RequestSizeLimit(Grid.MaxBytes + Uploads.FormOverhead)]
internal sealed class ImportPage(Importer importer, InstrumentRegister register) : StationPage
{
    private static readonly MemoryCache Waiting = new(new MemoryCacheOptions { SizeLimit = 8L * Grid.MaxBytes });

    public ImportResult? Result { get; private set; }

    public bool IsDone { get; private set; }

    public string? FileName { get; private set; }

    public IEnumerable<string> Gauges =>
        register.All().Where(entry => entry.Instrument.TakesReadings()).Select(entry => entry.Instrument.Tag);

    protected override Right? ToChange => Right.Keep;

    public IActionResult OnGet() => Page();

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            if (await Request.FileAsync("file") is { } sent)
            {
                Fields["upload"] = Guid.NewGuid().ToString();
                Waiting.Set(
                    Fields["upload"]!,
                    sent,
                    new MemoryCacheEntryOptions { Size = sent.Bytes.Length, SlidingExpiration = TimeSpan.FromMinutes(30) }
                );
            }
            if (!Waiting.TryGetValue(Fields["upload"] ?? "", out (string Name, byte[] Bytes) file))
                throw RefusalException.Invalid("input.required", new Message("field.file"));

            FileName = file.Name;
            var request = Fields.Checked(
                new ImportRequest(
                    FileCommands.SheetOf(Fields["sheet"]),
                    file.Name,
                    file.Bytes,
                    FileCommands.OptionsOf(Fields),
                    Fields["instrument"]
                )
            );
            Result = importer.Run(request, isPreview: !Fields.IsOn("confirm"), Me);
            IsDone = Fields.IsOn("confirm");
            return Page();
        });
}
