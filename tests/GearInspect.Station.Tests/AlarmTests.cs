using GearInspect.Inspections.Texts;
using GearInspect.Station.Gauges;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Tests;

public class AlarmTests
{
    [Fact]
    public void Every_lost_press_is_listed_or_counted_across_restarts_until_it_is_dismissed()
    {
        var data = new DataFolder(Directory.CreateTempSubdirectory("alarms-").FullName);
        Alarms Restarted() => new(new LiveEvents(), data, StationSettings.Of(data));
        var alarms = Restarted();
        for (var press = 1; press <= 23; press++)
            alarms.Raise(new Message("alarm.kept", $"press {press}"));

        alarms = Restarted();
        Assert.Equal((3, 20, "press 4"), (alarms.Earlier, alarms.All.Count, StationTexts.English[alarms.All[0].Message]));
        alarms.Dismiss(alarms.All[^2].Id);
        alarms = Restarted();
        Assert.Equal((0, "press 23"), (alarms.Earlier, StationTexts.English[alarms.All.Single().Message]));
        Directory.Delete(data.Root, recursive: true);
    }
}
