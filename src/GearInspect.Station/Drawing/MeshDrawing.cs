using GearInspect.Gears.Drives;
using Microsoft.AspNetCore.Html;
using static System.Math;

namespace GearInspect.Station.Drawing;

/// <summary>Two gears in mesh, in the transverse section, with a tooth of the pinion in the middle of a space of the gear.</summary>
internal static class MeshDrawing
{
    private const int MostTeethInView = 160;
    private const double CloseUp = 6.5;

    /// <summary>Null when the teeth would be too small to see.</summary>
    public static IHtmlContent? Whole(Mesh mesh, string label)
    {
        if (Max(mesh.Pinion.Teeth, mesh.Gear.Teeth) > MostTeethInView)
            return null;
        var (sketch, module) = (new Sketch(mesh.Pinion.Module), mesh.Pinion.Module);
        var gear = (mesh.Gear.IsInternal ? mesh.Gear.RootDiameter / 2 + 2 * module : mesh.Gear.TipDiameter / 2) / module;
        var pinion = mesh.Pinion.TipDiameter / 2 / module;
        var far = Max(gear, mesh.CenterDistance / module + pinion);
        sketch.Placed((far - gear) / 2, 0, -90, () => Pair(sketch, mesh, MostTeethInView));
        return sketch.Frame(label, 0, (far + gear) / 2 + 1, Max(gear, pinion) + 1);
    }

    /// <summary>Around the pitch point, with the line of action.</summary>
    public static IHtmlContent Contact(Mesh mesh, string label)
    {
        var (sketch, pitchPoint) = (new Sketch(mesh.Pinion.Module), mesh.WorkingDiameter(Member.Gear) / 2 / mesh.Pinion.Module);
        var (x, y) = (CloseUp * Cos(mesh.WorkingPressureAngle), CloseUp * Sin(mesh.WorkingPressureAngle));
        Pair(sketch, mesh, 3 * CloseUp);
        sketch.Line("action", -x, pitchPoint - y, x, pitchPoint + y);
        sketch.Circle("contact", 0, pitchPoint, 0.09);
        return sketch.Frame(label, pitchPoint, CloseUp, 3);
    }

    private static void Pair(Sketch sketch, Mesh mesh, double reach)
    {
        sketch.Teeth(mesh.Gear, PI / mesh.Gear.Teeth, reach);
        sketch.Placed(
            0,
            mesh.CenterDistance / mesh.Pinion.Module,
            mesh.Gear.IsInternal ? 0 : 180,
            () => sketch.Teeth(mesh.Pinion, 0, reach),
            "pinion"
        );
    }
}
