using GearInspect.Station.Commands;

return await CommandLine.RunAsync(args);
