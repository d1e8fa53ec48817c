using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Wesl.StdlibTests;

/// <summary>
/// The tests of one module: <c>VertexColorTests</c> for <c>vertex_color</c>. A test that has a function's name is that function's test.
/// It gets at the function through <see cref="Function"/>, and fails if it never does.
/// </summary>
public abstract class FunctionTests : IDisposable
{
    private readonly List<Subject> _subjects = [];

    /// <summary>What the module's bindings hold.</summary>
    protected Dictionary<string, object> Resources { get; } = [];

    internal static IEnumerable<string> TestedFunctions =>
        from type in typeof(FunctionTests).Assembly.GetTypes()
        where type.IsSubclassOf(typeof(FunctionTests))
        from method in type.GetMethods()
        where method.IsDefined(typeof(DeviceFactAttribute)) || method.IsDefined(typeof(DeviceTheoryAttribute))
        select $"{ModuleOf(type)}::{method.Name}";

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        Assert.True(_subjects.Exists(subject => subject.WasRun), "The test never ran the function that it is named after.");
    }

    /// <summary>The function that the calling test is named after.</summary>
    private protected Subject Function(double tolerance = 1e-5, string template = "", [CallerMemberName] string name = "")
    {
        _subjects.Add(new($"{ModuleOf(GetType())}::{name}", template, tolerance, Resources));
        return _subjects[^1];
    }

    private static string ModuleOf(Type type) => $"stdlib::{JsonNamingPolicy.SnakeCaseLower.ConvertName(type.Name[..^"Tests".Length])}";
}
