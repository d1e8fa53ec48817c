namespace Wesl.Benchmarks;

/// <summary>Workloads that need nobody else's shaders.</summary>
internal static class Generated
{
    /// <summary>Every module of the standard library as a root, and the fog example.</summary>
    public static Workload Library(string repository)
    {
        var modules = Folder(Path.Combine(repository, "modules", "stdlib"), "stdlib")
            .Concat(Folder(Path.Combine(repository, "examples", "fog"), "package")).ToArray();
        var options = new LinkOptions { Conditions = new Dictionary<string, bool> { ["FOG"] = true } };
        return new Workload("stdlib", modules, [.. modules.Select(module => new Variant(module.Key, options))]);
    }

    public static Workload Modules(int count) => Of(
        "modules",
        Each(count, i => $"fn use{i}() -> f32 {{ return package::m{i}::shade{i}(1.0); }}\n"),
        count,
        i => $"import package::m{i / 2}::K{i / 2} as half;\nconst K{i} = {i}.0;\n"
            + $"fn shade{i}(x: f32) -> f32 {{ let y = x * K{i}; return max(y, half); }}\n");

    public static Workload Declarations(int count) =>
        Of("declarations", Each(count, i => $"fn f{i}x(x: f32) -> f32 {{ return {(i == 0 ? "x" : $"f{i / 2}x(x)")} + 1.0; }}\n"));

    public static Workload Locals(int count) =>
        Of("locals", $"fn f(v0: f32) {{\n{Each(count, i => $"  @if(!OFF) let v{i + 1} = v{i} + package::m0::v{i % 50};\n")}}}", 1,
            _ => Each(50, i => $"const v{i} = 1.0;\n"));

    public static Workload Members(int count) => Of("struct members", $$"""
        struct Data { {{Each(count, i => $"m{i}: vec3f,\n")}} }
        struct Out { @builtin(position) p: vec4f, {{Each(count, i => $"@location(auto) m{i}: f32,\n")}} }
        @group(0) @binding(auto) var<storage> data: Data;
        @vertex fn vs() -> Out { _ = data.m0; return Out(); }
        @fragment fn fs(in: Out) { }
        """);

    public static Workload Collisions(int count) => Of(
        "colliding names",
        $"fn f() {{\n{Each(count, i => $"  _ = package::m{i}::shade();\n")}}}",
        count,
        _ => "const k = 1.0;\nfn shade() -> f32 { let k0 = 2.0; return k + k0; }\n");

    /// <summary>The same links, with more modules that none of them reaches.</summary>
    public static Workload WithUnreached(Workload workload, int count) => workload with
    {
        Modules = [.. workload.Modules,
            .. Enumerable.Range(0, count).Select(i => KeyValuePair.Create($"spare::m{i}", $"fn f() -> f32 {{ return {i}.0; }}"))],
    };

    private static Workload Of(string name, string root, int moduleCount = 0, Func<int, string>? module = null) => new(
        name,
        [KeyValuePair.Create("package::main", root),
            .. Enumerable.Range(0, moduleCount).Select(i => KeyValuePair.Create($"package::m{i}", module!(i)))],
        [new Variant("package::main", new LinkOptions())]);

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));

    private static IEnumerable<KeyValuePair<string, string>> Folder(string folder, string package)
    {
        foreach (var file in Directory.GetFiles(folder, "*.wesl", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            var segments = Path.ChangeExtension(Path.GetRelativePath(folder, file), null).Split(Path.DirectorySeparatorChar);
            yield return KeyValuePair.Create(string.Join("::", [package, .. segments]), File.ReadAllText(file));
        }
    }
}
