using System.Collections.Concurrent;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Pieces;
using GearInspect.Records.Pieces;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Lots;

/// <summary>Finds the lots whose certificate is in doubt, without judging every lot.</summary>
internal sealed class DoubtedLots(RecordStore store, LotLoader loader)
{
    private readonly ConcurrentDictionary<Guid, int> _inForceAtChange = [];

    /// <summary>A lot needs a look if it has a report in doubt or an open piece, or has changed since it was last found in force.</summary>
    /// <param name="reports">All that are in doubt.</param>
    /// <returns>Newest first.</returns>
    public IReadOnlyList<LotState> Given(IReadOnlyList<DoubtedReport> reports) =>
        store.Read(db =>
        {
            var open = db.OpenIds();
            var keys = db.PieceEntries.Where(row => open.Contains(row.InspectionId)).Select(row => row.Lot).ToHashSet();
            keys.UnionWith(reports.Select(report => PieceKey.OfLot(report.PartNumber, report.Lot)));

            List<LotState> doubted = [];
            foreach (var entry in db.CertifiedLotsToLookAt([.. keys]))
            {
                if (!keys.Contains(entry.Lot) && _inForceAtChange.GetValueOrDefault(entry.LotId, -1) == entry.Changes)
                    continue;

                var lot = loader.StateOf(db, db.Lot(entry.LotId));
                if (lot.Standing?.Value == Standing.InDoubt)
                    doubted.Add(lot);
                else
                    _inForceAtChange[entry.LotId] = entry.Changes;
            }

            return doubted;
        });
}
