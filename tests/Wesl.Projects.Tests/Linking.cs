namespace Wesl.Projects.Tests;

internal static class Linking
{
    public const string Compute = "@compute @workgroup_size(1) fn cs() {}";

    public static LinkedShader Link(this TempFolder folder, string file = "main.wesl", ProjectOptions? options = null) =>
        ShaderProject.Open(folder[file], options).LinkFile(folder[file]);

    public static WeslException Refuse(this TempFolder folder, string file = "main.wesl", ProjectOptions? options = null) =>
        Assert.Throws<WeslException>(() => folder.Link(file, options));

    public static ProjectOptions With(this TempFolder folder, params string[] packages) =>
        new() { Packages = packages.ToDictionary(name => name, name => folder[name]) };

    public static int Occurrences(this LinkedShader shader, string text) => shader.Wgsl.AsSpan().Count(text);
}
