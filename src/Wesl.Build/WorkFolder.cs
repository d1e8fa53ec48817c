using Wesl.Projects;
using Wesl.Projects.Files;

namespace Wesl.Build;

/// <summary>
/// The folder under <c>obj</c> that holds generated files, and the lists by which MSBuild skips a build with nothing to do.
/// </summary>
internal sealed class WorkFolder(string folder)
{
    private const string Request = "request.txt";

    private readonly Dictionary<string, string> _files = new(Paths.Comparer);
    private readonly DateTime _started = DateTime.UtcNow;

    private string Stamp => Path.Join(folder, "done.stamp");

    /// <summary>Marks the folder as out of date, in case this process does not reach its end.</summary>
    public void Begin() => Guard(() => File.Delete(Stamp));

    public void Add(string name, string text) => _files[Paths.Full(name, folder)] = text;

    /// <summary>Writes what differs, removes what is left from earlier builds, and marks the folder as up to date.</summary>
    public void Finish(ShaderProject project)
    {
        Add("outputs.txt", Lines(_files.Keys));
        Add("inputs.txt", Lines(project.Modules.Inputs()));
        Add("folders.txt", Lines(project.Layout.Disk.Listed));
        Guard(RemoveLeftovers);
        var batch = new OutputBatch { SkipUnchanged = true };
        foreach (var (path, text) in _files)
            batch.Add(path, text);
        batch.Commit();
        // An edit made while this ran must count as newer.
        Guard(() =>
        {
            File.WriteAllText(Stamp, "");
            File.SetLastWriteTimeUtc(Stamp, _started);
        });
    }

    public void Abandon()
    {
        _files.Clear();
        try
        {
            RemoveLeftovers();
        }
        catch (Exception exception) when (Paths.IsFileError(exception))
        {
            // Without the stamp the build fails before the compiler runs, and the first error is the one to report.
        }
    }

    private static string Lines(IEnumerable<string> paths) =>
        string.Concat(paths.Order(StringComparer.Ordinal).Select(path => path + "\n"));

    // Names are compared exactly, so that a file whose name changed only in case is written again.
    private void RemoveLeftovers()
    {
        var kept = _files.Keys.Append(Path.Join(folder, Request)).ToHashSet();
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Where(file => !kept.Contains(file)))
            File.Delete(file);
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (Paths.IsFileError(exception))
        {
            throw ProjectCodes.Error(ProjectCodes.UnwritableOutput, $"cannot write in '{folder}': {Paths.Reason(exception)}");
        }
    }
}
