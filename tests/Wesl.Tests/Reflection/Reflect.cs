namespace Wesl.Tests.Reflection;

internal static class Reflect
{
    /// <summary>Links <paramref name="main"/> beside modules that name themselves with <c>@module</c>.</summary>
    public static LinkedShader Link(string main, LinkOptions? options = null, params string[] modules)
    {
        var linker = new Linker();
        linker.AddModule("package::main", main);
        foreach (var module in modules)
            linker.AddModule(module);
        return linker.Link("package::main", options);
    }

    public static ShaderReflection Of(string main, params string[] modules) => Link(main, null, modules).Reflection;

    public static IEnumerable<BindingInfo> Bindings(this EntryPointInfo entryPoint) => entryPoint.BindGroups.SelectMany(g => g.Entries);

    public static BindingLayout LayoutOf(this ShaderReflection reflection, string entryPoint, string resource) =>
        reflection.GetPipelineLayout(entryPoint).GetBinding(resource).Layout;

    public static Diagnostic Error(Func<object> action) => Assert.Single(Assert.Throws<WeslException>(action).Diagnostics);

    public static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    public static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(task.RunSynchronously, 256 * 1024);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
