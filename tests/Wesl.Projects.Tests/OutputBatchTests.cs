namespace Wesl.Projects.Tests;

public class OutputBatchTests
{
    [Theory]
    [InlineData("folder", "unwritable_output")]
    [InlineData("folder/file/below", "unwritable_output")]
    [InlineData("./old.txt", "output_conflict")]
    [InlineData("new/fresh.txt/below", "output_conflict")]
    [InlineData("main.wesl", "output_conflict")]
    [InlineData("a.wesl", "output_conflict")]
    [InlineData("unreached.wesl", "output_conflict")]
    [InlineData("too long", "unwritable_output")]
    [InlineData("wesl.toml", "output_conflict")]
    public void One_bad_output_leaves_everything_as_it_was(string bad, string code)
    {
        using var folder = new TempFolder("""
            --- wesl.toml
            --- main.wesl
            const x = package::a::k;
            --- a.wesl
            const k = 1;
            --- unreached.wesl
            --- old.txt
            old
            --- folder/file
            """);
        var before = folder.List().Select(file => (file, folder.Read(file))).ToList();
        var project = ShaderProject.Open(folder["main.wesl"]);
        project.LinkFile(folder["main.wesl"]);
        var batch = new OutputBatch(project);
        // A name that is too long fails last of all, when the other two have been replaced.
        foreach (var file in new[] { "old.txt", "new/fresh.txt", bad.Replace("too long", new string('n', 300)) })
            batch.Add(folder[file], "new");

        Assert.Equal(code, Assert.Throws<WeslException>(() => batch.Commit()).Diagnostics[0].Code);
        Assert.Equal(before, folder.List().Select(file => (file, folder.Read(file))));
        Assert.False(Directory.Exists(folder["new"]));
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_file_is_replaced_whole_through_its_link_and_keeps_its_mode()
    {
        using var folder = new TempFolder("--- real.txt\nold");
        File.SetUnixFileMode(folder["real.txt"], UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder["link.txt"], "real.txt");
        using var reader = new StreamReader(new FileStream(folder["real.txt"], FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var batch = new OutputBatch();
        batch.Add(folder["link.txt"], "new");
        batch.Commit();

        Assert.Equal(("old\n", "new", "real.txt"),
            (reader.ReadToEnd(), folder.Read("real.txt"), new FileInfo(folder["link.txt"]).LinkTarget));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["real.txt"]));
    }

    [UnixFact]
    public void A_link_to_an_input_or_to_itself_is_refused()
    {
        using var folder = new TempFolder("--- main.wesl\nconst k = 1;");
        File.CreateSymbolicLink(folder["input"], "main.wesl");
        File.CreateSymbolicLink(folder["loop"], "loop");
        var project = ShaderProject.Open(folder.Root);
        project.LinkFile(folder["main.wesl"]);
        foreach (var (file, message) in new[] { ("input", "also an input"), ("loop", "form a loop") })
        {
            var batch = new OutputBatch(project);
            batch.Add(folder[file], "new");
            Assert.Contains(message, Assert.Throws<WeslException>(() => batch.Commit()).Message);
        }
    }
}
