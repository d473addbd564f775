namespace GearInspect.Exchange.Imports;

/// <summary>What a file holds.</summary>
internal enum Sheet
{
    Instruments,
    Parts,
    Readings,
    Study,
}
