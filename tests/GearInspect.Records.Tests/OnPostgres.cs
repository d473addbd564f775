namespace GearInspect.Records.Tests;

/// <summary>Marks a <see cref="Shop"/> whose records are on PostgreSQL. The classes below run every storage test a second time.</summary>
public interface IOnPostgres;

public class GateOnPostgres : GateTests, IOnPostgres;

public class IssuingOnPostgres : IssuingTests, IOnPostgres;

public class PieceOnPostgres : PieceTests, IOnPostgres;

public class PressOrderOnPostgres : PressOrderTests, IOnPostgres;

public class QualityOnPostgres : QualityTests, IOnPostgres;

public class ReadingOnPostgres : ReadingTests, IOnPostgres;

public class StartOnPostgres : StartTests, IOnPostgres;

public class StorageOnPostgres : StorageTests, IOnPostgres;

public class TamperOnPostgres : TamperTests, IOnPostgres;

public class TraceabilityOnPostgres : TraceabilityTests, IOnPostgres;
