namespace GearInspect.Inspections.Tests.Shop;

/// <summary>One piece at the bench, from its start to its report.</summary>
internal interface IVisit
{
    /// <summary>Whatever the station got wrong about it.</summary>
    IEnumerable<string> Faults();
}
