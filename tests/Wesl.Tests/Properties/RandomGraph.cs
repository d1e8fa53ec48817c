namespace Wesl.Tests.Properties;

/// <summary>Modules whose few names collide and shadow in every way, and the numbers that they must compute.</summary>
internal sealed class RandomGraph
{
    /// <summary>Names that the linker would make up, under each scheme, and a plain one.</summary>
    public static readonly string[] OrdinaryNames = ["a", "a0", "a1", "A", "f", "f_base", "result", "package_one_a"];

    public static readonly string[] PredeclaredNames = ["min", "max", "u32", "vec2u"];

    public static readonly string[] LocalNames = [.. OrdinaryNames, .. PredeclaredNames];

    // A reserved word, which the output must not have.
    public static readonly string[] Names = [.. LocalNames, "target"];

    private const string Host = """
        --- host::
        alias Number = u32;
        @group(0) @binding(auto) var<storage, read_write> results: array<u32, 16>;
        """;

    private static readonly string[] s_paths = ["package::main", "package::one", "kit", "package::one::a", "kit::a", "package"];

    private readonly Random _random;
    private readonly List<GraphModule> _modules;
    private readonly List<GraphItem> _items = [];
    private readonly string _text;

    public RandomGraph(int size, Random random)
    {
        (_random, _modules) = (random, [.. s_paths.Take(size + 1).Select(path => new GraphModule(path))]);
        for (var i = 0; i < size * 7; i++)
            Declare();
        _modules.ForEach(Import);
        _items.ForEach(Define);

        var memory = new Memory();
        _items.ForEach(item => memory[item] = item.Value);
        var uses = random.Shuffled(_items).OrderBy(item => item.Kind != ItemKind.Function).Take(Math.Min(16, size * 3))
            .Select(item => new CodeWriter(random, _modules[0], _items).Use(item, new GraphScope(null), depth: 1)).ToList();
        Expected = [.. uses.Select(use => use.Run(memory))];

        var stores = string.Concat(uses.Select((use, i) => $"host::results[{i}] = {use.Text};\n"));
        var plugins = _modules.Where(module => module.Items.Exists(item => item.Hook is not null));
        _text = $"$ -D ON -D OFF=false{string.Concat(plugins.Select(module => $" --plugin {module.Path}"))}\n"
            + $"{Source(_modules[0])}\n@compute @workgroup_size(1) fn run() {{\n{stores}}}\n"
            + string.Concat(_modules[1..].Select(module => $"--- {module.Path}::\n{Source(module)}\n")) + Host;
    }

    /// <summary>The start of <c>host::results</c> after one run.</summary>
    public uint[] Expected { get; }

    /// <summary>The text of a <see cref="Fixture"/>.</summary>
    public override string ToString() => _text;

    private static string Source(GraphModule module) =>
        string.Join('\n', [.. module.ImportLines, "@!wildcardable;", .. module.Items.Select(item => item.Source)]);

    // An override keeps its name, so it may not hide a predeclared one.
    private string NameFor(ItemKind kind) => _random.Pick(kind == ItemKind.Override ? OrdinaryNames : Names);

    private void Declare()
    {
        var module = _random.Pick(_modules);
        var kind = _random.OneIn(2) ? ItemKind.Function : _random.Pick(Enum.GetValues<ItemKind>());
        var name = NameFor(kind);
        if (module.Meanings(name).Count > 0)
            return;
        _items.Add(new GraphItem(module, name, kind, _items.Count));
        module.Items.Insert(_random.Next(module.Items.Count + 1), _items[^1]);
    }

    private void Import(GraphModule module)
    {
        foreach (var other in _modules.Where(other => other != module && module.CanUse(other)))
        {
            var path = _random.Pick([.. module.PathsTo(other)]);
            if (_random.OneIn(3))
            {
                module.Wildcards.Add(other);
                module.ImportLines.Add($"import {path}::*;");
            }
            if (_random.OneIn(3) && !path.EndsWith("super", StringComparison.Ordinal) && path != "package")
                Bind(path, _random.Pick(Names), other);
            foreach (var item in other.Items.Where(_ => _random.OneIn(4)))
                Bind($"{path}::{item.Name}", _random.OneIn(2) ? item.Name : NameFor(item.Kind), item);
        }

        void Bind(string path, string name, object target)
        {
            if (_random.OneIn(5) || module.Items.Exists(item => item.Name == name) || !module.Imports.TryAdd(name, target))
                module.ImportLines.Add($"@if(OFF) import {path} as {name};");
            else
                module.ImportLines.Add($"import {path}{(path.Split("::")[^1] == name ? "" : $" as {name}")};");
        }
    }

    private void Define(GraphItem item)
    {
        var writer = new CodeWriter(_random, item.Module, _items[..item.Rank]);
        var scope = new GraphScope(null);
        var value = writer.Constant(scope);
        item.Value = value.Run([]);
        item.Source = item.Kind switch
        {
            ItemKind.Const => $"const {item.Name} = {value.Text};",
            ItemKind.Override => $"override {item.Name} = {value.Text};",
            ItemKind.Variable => $"var<private> {item.Name}: {writer.NumberType(scope)} = {value.Text};",
            ItemKind.Alias => $"alias {item.Name} = {writer.NumberType(scope)};",
            ItemKind.Struct => $"struct {item.Name} {{ @if(OFF) a: bool, {item.Name}_{item.Rank}: {writer.NumberType(scope)} }}",
            _ => writer.Function(item),
        };
        if (item is { Kind: ItemKind.Function, IsTemplate: false } && _random.OneIn(4))
            MakeHook(item);

        var absent = $"const {item.Name} = missing;";
        item.Source = _random.Pick(
            item.Source,
            item.Source,
            $"@if(OFF) {absent} @elif(ON) {item.Source} @else {absent}",
            $"@if(ON && !UNSET) {{ @if(OFF) {{ {absent} }} {item.Source} }} @else {{ {absent} }}");
    }

    private void MakeHook(GraphItem hook)
    {
        // In the order that they run: by plugin, then by declaration.
        var injections = _modules.Where(module => module.CanUse(hook.Module)).SelectMany(module => module.Items)
            .Where(item => item is { Kind: ItemKind.Function, IsTemplate: false, Hook: null, Cost: < 4 } && item.Rank < hook.Rank)
            .Where(item => !item.Source.Contains("@hook", StringComparison.Ordinal) && _random.OneIn(2)).ToList();
        foreach (var injection in injections)
        {
            var before = hook.Call;
            hook.Call = (memory, _, argument) => injection.Call(memory, 0, before(memory, 0, argument));
            hook.Cost += injection.Cost;
            injection.Hook = hook;
            var path = _random.Pick([.. injection.Module.PathsTo(hook.Module)]);
            injection.Source = injection.Source.Replace("fn ", $"@inject({path}::{hook.Name}) fn ", StringComparison.Ordinal);
        }
        hook.Source = "@hook " + hook.Source;
    }
}
