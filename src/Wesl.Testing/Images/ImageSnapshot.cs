namespace Wesl.Testing;

/// <summary>Checks an image against a PNG file, and keeps the files beside it that show a failure.</summary>
internal static class ImageSnapshot
{
    public static bool UpdateIsRequested => Environment.GetEnvironmentVariable("WESL_UPDATE_SNAPSHOTS") == "1";

    public static (string? Failure, bool Updated) Check(TestImage image, string path, ImageTolerance? tolerance, bool update)
    {
        var (received, diff) = (Path.ChangeExtension(path, ".received.png"), Path.ChangeExtension(path, ".diff.png"));
        var picture = image.ToPicture();
        ImageComparison? comparison = null;
        string? failure;
        try
        {
            comparison = File.Exists(path) ? picture.Compare(TestImage.Load(path), tolerance) : null;
            failure = comparison is null
                ? $"there is no snapshot '{path}'"
                : comparison.Matches ? null : $"'{path}' differs: {comparison}";
        }
        catch (InvalidDataException e)
        {
            failure = e.Message.TrimEnd('.');
        }
        foreach (var stale in ((string[])[received, diff]).Where(File.Exists))
            File.Delete(stale);
        if (failure is null)
            return (null, false);
        picture.Save(update ? path : received);
        if (update)
            return (null, true);
        var difference = comparison?.DrawDifference();
        difference?.Save(diff);
        return ($"{failure}. See '{received}'{(difference is null ? "" : $" and '{diff}'")}", false);
    }
}
