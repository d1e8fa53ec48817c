using System.Diagnostics;

namespace Wesl.Projects.Building;

/// <summary>
/// Notices edits by comparing the time stamps of just the paths that the project has looked at. Unlike the system's
/// notifications, that works on network drives and in containers, loses nothing in a burst, and does not care how an editor saves.
/// </summary>
internal sealed class EditDetector(ShaderProject project)
{
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(50);

    private int _generation = project.Modules.Generation;
    private int _drift;
    private long _lastLook;

    /// <summary>The time between looks. It grows with the project, so that looking takes at most 2% of one core.</summary>
    public TimeSpan Pause { get; private set; } = Shortest;

    /// <summary>Whether the project has been refreshed since the last call. Cheap to call often.</summary>
    public bool Poll()
    {
        if (Stopwatch.GetElapsedTime(_lastLook) >= Pause * 0.8)
        {
            var start = Stopwatch.GetTimestamp();
            var drift = project.Modules.Watched.Drift();
            _lastLook = Stopwatch.GetTimestamp();
            Pause =
                TimeSpan.FromTicks(Math.Clamp(Stopwatch.GetElapsedTime(start).Ticks * 50, Shortest.Ticks, 2 * TimeSpan.TicksPerSecond));
            // A save is several steps, so act only when two looks agree.
            var hasSettled = drift != 0 && drift == _drift;
            _drift = hasSettled ? 0 : drift;
            if (hasSettled)
                project.Modules.Refresh(project.Linker);
        }
        var seen = _generation;
        return (_generation = project.Modules.Generation) != seen;
    }
}
