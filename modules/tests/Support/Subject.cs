using System.Runtime.InteropServices;

namespace Wesl.StdlibTests;

/// <summary>One function of the library, run on the device and compared with what it should give.</summary>
internal sealed class Subject(string path, string template, double tolerance, Dictionary<string, object> resources)
{
    public bool WasRun { get; private set; }

    public override string ToString() => path + template;

    public Subject Gives<T>(T expected, params object[] arguments) where T : unmanaged
    {
        Near.Equal(expected, Call<T>(arguments).Single(), tolerance, $"{this}({string.Join(", ", arguments)})");
        return this;
    }

    public Subject Agrees<TA, T>(TA[] a, Func<TA, T> reference) where T : unmanaged =>
        Compare(Call<T>(a), i => reference(a[i]), i => $"{a[i]}");

    public Subject Agrees<TA, TB, T>(TA[] a, TB[] b, Func<TA, TB, T> reference) where T : unmanaged =>
        Compare(Call<T>(a, b), i => reference(a[i], b[i]), i => $"{a[i]}, {b[i]}");

    public Subject Agrees<TA, TB, TC, T>(TA[] a, TB[] b, TC[] c, Func<TA, TB, TC, T> reference) where T : unmanaged =>
        Compare(Call<T>(a, b, c), i => reference(a[i], b[i], c[i]), i => $"{a[i]}, {b[i]}, {c[i]}");

    /// <summary>Each argument is a list with a value for each call, or one value for all of them.</summary>
    public T[] Call<T>(params object[] arguments) where T : unmanaged
    {
        WasRun = true;
        return new FunctionRunner(Library.Linker) { Resources = resources }.CallEach<T>(ToString(), arguments);
    }

    /// <summary>
    /// The function as it is called by <c>probe</c> in some WGSL, for arguments that C# cannot pass. <c>subject</c> there is the function.
    /// </summary>
    public Subject Through(string source)
    {
        var module = $"package::probes::p{Guid.NewGuid():N}";
        Library.Linker.AddModule(module, Import(source));
        return new($"{module}::probe", "", tolerance, resources);
    }

    /// <summary>Draws with a shader in which <c>subject</c> is the function.</summary>
    public DrawResult Draw(string source, DrawOptions options, params string[] plugins) =>
        TestDevice.Shared.Draw(Library.Linker.LinkSource(Import(source), Library.With(plugins)), options);

    /// <summary>Draws with a shader that has the function as one of its entry points.</summary>
    public DrawResult DrawEntryPoint(string source, DrawOptions options, params string[] plugins)
    {
        WasRun = true;
        return TestDevice.Shared.Draw(Library.Linker.LinkSource($"public import {path};\n{source}", Library.With(plugins)), options);
    }

    private string Import(string source)
    {
        Assert.Matches(@"\bsubject\b", source);
        WasRun = true;
        return $"import {path} as subject;\n{source}";
    }

    private Subject Compare<T>(T[] actual, Func<int, T> expected, Func<int, string> arguments) where T : unmanaged
    {
        for (var i = 0; i < actual.Length; i++)
            Near.Equal(expected(i), actual[i], tolerance, $"{this}({arguments(i)})");
        return this;
    }
}

internal static class Near
{
    /// <summary>Integers must be equal. For floats the tolerance is absolute below 1 and relative above. NaN is near nothing.</summary>
    public static void Equal<T>(T expected, T actual, double tolerance, string what = "the value") where T : unmanaged
    {
        var isNear = expected is uint or ValueTuple<uint, uint, uint>
            or ValueTuple<uint, uint, uint, uint> or ValueTuple<int, int, int, int>
            ? expected.Equals(actual)
            : Floats(expected).Zip(Floats(actual), (e, a) => Math.Abs(e - a) <= tolerance * Math.Max(1, Math.Abs(e))).All(near => near);
        if (!isNear)
            Assert.Fail($"{what} is {actual}, but should be {expected}.");
    }

    /// <summary>Checks every pixel. Null is for one that may be anything, as on an edge.</summary>
    public static void Pixels(TestImage image, Func<int, int, Vector4?> expected, double tolerance = 1.5 / 255)
    {
        for (var y = 0; y < image.Height; y++)
        {
            for (var x = 0; x < image.Width; x++)
            {
                if (expected(x, y) is { } color)
                    Equal(color, image[x, y], tolerance, $"the pixel ({x}, {y})");
            }
        }
    }

    private static float[] Floats<T>(T value) where T : unmanaged => MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in value)).ToArray();
}
