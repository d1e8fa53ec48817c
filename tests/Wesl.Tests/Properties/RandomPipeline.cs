namespace Wesl.Tests.Properties;

/// <summary>
/// A vertex and a fragment shader that carry values from vertex buffers to <c>seen</c>. Each value comes in by the author's input or a
/// module's attribute, and crosses by the author's member or a module's varying.
/// </summary>
internal sealed class RandomPipeline
{
    // Among them are the names that the linker makes up, and a built-in function that the shader calls.
    private static readonly string[] s_names =
    [
        "a", "a0", "a_0", "a_1", "position", "attributes", "varyings", "output", "returned", "with_varyings", "VertexInput",
        "VertexOutput", "FragmentInput", "distance",
    ];

    private static readonly DataType[] s_types =
    [
        new("f32", 1), new("vec2f", 2), new("vec3<f32>", 3), new("vec4f", 4), new("u32", 1, "u32"), new("vec2i", 2, "i32"),
        new("mat2x2f", 2, Columns: 2), new("mat2x3<f32>", 3, Columns: 2),
    ];

    private readonly Random _random;
    private readonly Dictionary<string, List<string>> _modules = new() { ["main"] = [], ["one"] = [], ["two"] = [] };
    private readonly HashSet<(string Scope, string Name)> _taken = [];
    private readonly Queue<int> _inputLocations;
    private readonly Queue<int> _crossingLocations;
    private readonly List<string> _inputs = [];
    private readonly List<Crossing> _members = [];
    private readonly List<Func<Func<string, string>, string>> _writes = [];
    private readonly List<Func<Func<string, string>, string>> _reads = [];
    private readonly string _text;

    public RandomPipeline(int size, Random random)
    {
        _random = random;
        // Even, so that a matrix has the next one too.
        (_inputLocations, _crossingLocations) = (new(random.Shuffled([0, 2, 4, 6, 8, 10])), new(random.Shuffled([0, 2, 4, 6, 8, 10])));
        for (var i = 0; i < size; i++)
            AddValue();

        var (output, plain) = _members.Count > 0 || random.OneIn(2) ? (OutputStruct(), false) : ("@builtin(position) vec4f", true);
        List<string> parts = [Vertex(output, plain), Fragment(output, plain)];
        _modules["main"].AddRange(random.Shuffled(parts));
        _modules["main"].Add($"@group(0) @binding(auto) var<storage, read_write> seen: array<vec4f, {Expected.Count / 4}>;");
        _text = $"$ {random.Pick("-D ON", "-D ON --minify", "-D ON --mangle underscore")}\n"
            + string.Join("\n--- ", _modules.Select(module =>
                (module.Key == "main" ? "" : $"{module.Key}\n") + string.Join('\n', module.Value)));
    }

    /// <summary>For the vertex buffers, by name or path.</summary>
    public Dictionary<string, object> Attributes { get; } = [];

    /// <summary>What <c>seen</c> must hold.</summary>
    public List<float> Expected { get; } = [];

    /// <summary>The text of a <see cref="Fixture"/>.</summary>
    public override string ToString() => _text;

    private string Fresh(string scope) =>
        _random.Shuffled(s_names).Concat(s_names.Select(name => name + "9")).First(name => _taken.Add((scope, name)));

    private string AnyModule() => _random.Pick("main", "one", "two");

    /// <summary>Declares something under a fresh name in any module, and returns its path.</summary>
    private string Declare(Func<string, string> declaration)
    {
        var module = AnyModule();
        var name = Fresh(module);
        _modules[module].Add(declaration(name));
        return $"package::{module}::{name}";
    }

    private string MaybeAlias(string type) => _random.OneIn(3) ? Declare(name => $"alias {name} = {type};") : type;

    private string Location(Queue<int> free) => _random.OneIn(3) ? $"@location({free.Dequeue()}{_random.Pick("", "u", " * 1")}) " : "";

    private string Struct(IEnumerable<string> members)
    {
        var gap = _random.Pick(" ", "\n  ", " // note\n");
        var end = _random.Pick("", ",", ", @if(!ON) @location(0) gone: f32");
        return MaybeAlias(Declare(name => $"struct {name} {{{gap}{string.Join($",{gap}", members)}{end}{gap}}}"));
    }

    private void AddValue()
    {
        var type = _random.Pick(s_types);
        var numbers = Enumerable.Range(0, type.Rows * type.Columns).Select(_ => (float)_random.Next(2, 1000)).ToArray();
        var source = AddSource(type, numbers);

        // The corners' x is -1 at the first vertex and 0 at the pixel, so this term shows whether a value was interpolated.
        var isFlat = type.Scalar != "f32" || _random.OneIn(3);
        var hasSlope = type is { Scalar: "f32", Columns: 1 };
        var carried = AddCarrier(type, isFlat, input => source(input) + (hasSlope ? " + corner.x" : ""));
        foreach (var (column, values) in numbers.Chunk(type.Rows).Index())
        {
            var index = Expected.Count / 4;
            Expected.AddRange([.. values.Select(value => hasSlope && isFlat ? value - 1 : value), .. new float[4 - type.Rows]]);
            var (cast, padding) = (type.Rows == 1 ? "f32" : $"vec{type.Rows}f", string.Concat(Enumerable.Repeat(", 0", 4 - type.Rows)));
            _reads.Add(input => $"seen[{index}] = vec4f({cast}({carried(input)}{(type.Columns > 1 ? $"[{column}]" : "")}){padding});");
        }
    }

    /// <summary>Returns the expression that reads the value, given the one that reads each of the author's inputs.</summary>
    private Func<Func<string, string>, string> AddSource(DataType type, float[] numbers)
    {
        var layout = _random.Pick("", "", "@step(instance) ", "@stream(skin) ");
        float[] data = layout.StartsWith("@step", StringComparison.Ordinal) ? numbers : [.. numbers, .. numbers, .. numbers];
        var (location, written) = (Location(_inputLocations), MaybeAlias(type.Name));
        if (type.Columns == 1 && _random.OneIn(2))
        {
            var name = Fresh("vertex");
            _inputs.Add($"{(location == "" ? "@location(auto) " : location)}{layout}{name}: {written}");
            Attributes[name] = data;
            return input => input(name);
        }
        var path = Declare(name => $"@attribute {location}{layout}var{_random.Pick("", "<private>")} {name}: {written};");
        Attributes[path] = data;
        var read = _random.OneIn(2) ? path : Declare(name => $"fn {name}() -> {type.Name} {{ return {path}; }}") + "()";
        return _ => read;
    }

    private Func<Func<string, string>, string> AddCarrier(DataType type, bool isFlat, Func<Func<string, string>, string> value)
    {
        var (location, flat) = (Location(_crossingLocations), isFlat ? "@interpolate(flat) " : "");
        var needed = type.Scalar == "f32" ? flat : "";
        if (type.Columns == 1 && _random.OneIn(2))
        {
            // Either end may have the number, and the other follows it.
            var (name, written) = (Fresh("crossing"), MaybeAlias(type.Name));
            var output = location != "" && _random.OneIn(2) ? location + flat : "@location(auto) " + needed;
            var input = location != "" && _random.OneIn(2) ? location + flat : "@location(auto) ";
            _members.Add(new Crossing(name, $"{output}{name}: {written}", $"{input}{name}: {type.Name}", value));
            return read => read(name);
        }
        var typeName = MaybeAlias(type.Name);
        var path = Declare(name => $"@varying {location}{needed}var {name}: {typeName};");
        var setter = _random.OneIn(2) ? Declare(name => $"fn {name}(a: {type.Name}) {{ {path} = a; }}") : null;
        _writes.Add(input => setter is null ? $"{path} = {value(input)};" : $"{setter}({value(input)});");
        return _ => path;
    }

    private string OutputStruct()
    {
        var output = Struct(["@builtin(position) clip: vec4f", .. _members.Select(member => member.AsOutput)]);
        if (_random.OneIn(4))
            _modules["main"].Add($"@group(1) @binding(auto) var<storage> stored: array<{output}>;");
        if (_random.OneIn(3))
            _modules["main"].Add($"@vertex fn shadow() -> {output} {{ return {output}(); }}");
        if (_random.OneIn(3))
            _modules["main"].Add($"@fragment fn blank(all: {output}) {{ }}");
        return output;
    }

    /// <summary>Deals inputs out among bare parameters and structs. Returns those, and the way to read each input.</summary>
    private (string Parameters, Func<string, string> Read) Parameters(string scope, IEnumerable<string> inputs)
    {
        List<string> parameters = [];
        Dictionary<string, string> reads = [];
        foreach (var group in _random.Shuffled(inputs).GroupBy(_ => _random.Next(3)))
        {
            var holder = group.Key == 0 ? null : Fresh(scope);
            parameters.AddRange(holder is null ? group : [$"{holder}: {Struct(group)}"]);
            foreach (var name in group.Select(input => input[..input.IndexOf(": ", StringComparison.Ordinal)].Split(' ')[^1]))
                reads[name] = holder is null ? name : $"{holder}.{name}";
        }
        return (string.Join(", ", parameters) + (parameters.Count > 0 ? _random.Pick("", ",") : ""), name => reads[name]);
    }

    /// <summary>Locals that hide whatever the linker might write after them.</summary>
    private string Shadows(string scope) =>
        string.Concat(Enumerable.Range(0, _random.Next(4)).Select(_ => $"let {Fresh(scope)} = false; "));

    private string Vertex(string output, bool isBare)
    {
        var (parameters, input) = Parameters("vertex", [.. _inputs, "@builtin(vertex_index) index: u32"]);
        var arguments = string.Join(", ", ["vec4f(corner, package::three::zero(), 1)", .. _members.Select(member => member.Value(input))]);
        var built = isBare ? arguments : $"{output}({arguments}{_random.Pick("", ",")})";
        if (!isBare && _random.OneIn(3))
            built = Declare(name => $"fn {name}(a: {output}) -> {output} {{ return {output}({Copied("a")}); }}") + $"({built})";
        _modules["three"] = ["fn zero() -> f32 { return distance(1.0, 1.0); }"];

        var (writes, wrong) = (string.Join(' ', _writes.Select(write => write(input))), isBare ? "vec4f()" : $"{output}()");
        var ending = _random.Pick(
            $"{writes} return {built};",
            $"let early = {built}; {writes} return early;",
            $"if {input("index")} > 5 {{ return {wrong}; }} {writes} @if(!ON) return {wrong}; return ({built});",
            $"loop {{ if {input("index")} < 5 {{ {writes} return {built}; }} break; }} return {wrong};");
        var corner = $"let corner = array(vec2f(-1, -1), vec2f(3, -1), vec2f(-1, 3))[{input("index")}];";
        var gap = _random.Pick(" ", "\n  ", " // note\n");
        return $"@vertex fn vs({parameters}) -> {output} {{{gap}{Shadows("vertex")}{corner}\n  {ending}\n}}";

        string Copied(string from) => string.Join(", ", [$"{from}.clip", .. _members.Select(member => $"{from}.{member.Name}")]);
    }

    private string Fragment(string output, bool isBare)
    {
        var holder = Fresh("crossing");
        var (parameters, input) = !isBare && _random.OneIn(2)
            ? ($"{holder}: {output}", name => $"{holder}.{name}")
            : Parameters("crossing", _members.Select(member => member.AsInput));
        var reads = string.Join("\n  ", _reads.Select(read => read(input)));
        return $"@fragment fn fs({parameters}) -> @location(auto) vec4f {{ {Shadows("crossing")}\n  {reads}\n  return vec4f();\n}}";
    }

    private sealed record DataType(string Name, int Rows, string Scalar = "f32", int Columns = 1);

    private sealed record Crossing(string Name, string AsOutput, string AsInput, Func<Func<string, string>, string> Value);
}
