namespace Wesl.Tests.Properties;

/// <summary>Writes random code for one declaration, in any spelling that the rules of scope allow, together with its meaning.</summary>
/// <param name="random">The dice.</param>
/// <param name="module">Where the code goes.</param>
/// <param name="earlier">What it may refer to.</param>
internal sealed class CodeWriter(Random random, GraphModule module, List<GraphItem> earlier)
{
    private const int MostCalls = 8;
    private const uint Modulus = 65521;

    private readonly List<GraphItem> _usable = earlier.FindAll(item => module.CanUse(item.Module));
    private int _cost = 1;

    public string NumberType(GraphScope scope) =>
        Choose(ItemKind.Alias) is { } alias && random.OneIn(2) ? Spell(alias, scope)
        : IsPredeclared("u32", scope) ? "u32" : "host::Number";

    public Code Constant(GraphScope scope) =>
        random.OneIn(2) && Choose(ItemKind.Const) is { } constant ? Mix(Use(constant, scope, 0), Literal()) : Literal();

    public string Function(GraphItem function)
    {
        var signature = new GraphScope(null);
        var given = new GraphLocal(random.Pick(RandomGraph.LocalNames));
        if (function.IsTemplate = random.OneIn(4))
            signature.Locals.Add(given);
        var parameter = new GraphLocal(random.Pick(RandomGraph.LocalNames));
        var head = $"fn {function.Name}{(function.IsTemplate ? $"<{given.Name}>" : "")}"
            + $"(@if(OFF) {parameter.Name}: bool, {parameter.Name}: {NumberType(signature)}) -> {NumberType(signature)}";

        var scope = new GraphScope(signature) { Locals = { parameter } };
        var body = Statements(scope, depth: 2);
        var result = Mix(Expression(scope, 1), Mix(Local(scope) ?? Literal(), Local(scope) ?? Literal()));
        function.Cost = _cost;
        function.Call = (memory, templateArgument, argument) =>
        {
            (memory[given], memory[parameter]) = (templateArgument, argument);
            body.Run(memory);
            return result.Run(memory);
        };
        return $"{head} {{\n{body.Text}\nreturn {result.Text};\n}}";
    }

    /// <summary>An expression whose value depends on an item.</summary>
    public Code Use(GraphItem item, GraphScope scope, int depth)
    {
        var name = Spell(item, scope);
        if (item.Kind is ItemKind.Const or ItemKind.Override or ItemKind.Variable)
            return new(name, memory => item.Kind == ItemKind.Variable ? memory[item] : item.Value);

        _cost += item.Kind == ItemKind.Function ? item.Cost : 0;
        var (given, argument) = (Constant(scope), Expression(scope, depth - 1));
        return item.Kind switch
        {
            ItemKind.Alias => argument with { Text = $"{name}({argument.Text})" },
            ItemKind.Struct => argument with { Text = $"{name}({argument.Text}).{item.Name}_{item.Rank}" },
            _ => new(
                $"{name}{(item.IsTemplate ? $"<{given.Text}>" : "")}({argument.Text})",
                memory => item.Call(memory, given.Run(memory), argument.Run(memory))),
        };
    }

    private static Code Mix(Code left, Code right) =>
        new($"(({left.Text} * 31u + {right.Text}) % {Modulus}u)", memory => ((left.Run(memory) * 31) + right.Run(memory)) % Modulus);

    private static Code Assign(string text, object variable, Code value) => new(text, memory => memory[variable] = value.Run(memory));

    private GraphItem? Choose(ItemKind kind) => _usable.FindAll(item => item.Kind == kind) is [_, ..] items ? random.Pick(items) : null;

    private bool IsPredeclared(string name, GraphScope scope) => scope.Visible(name) is null && module.Meanings(name).Count == 0;

    private string Spell(GraphItem item, GraphScope scope)
    {
        var bare = RandomGraph.Names
            .Where(name => scope.Visible(name) is null && module.Meanings(name) is [var only] && only == item).ToList();
        var prefixes = module.PathsTo(item.Module)
            .Concat(module.Imports.Where(import => import.Value == item.Module).Select(import => import.Key));
        return bare.Count > 0 && !random.OneIn(4) ? random.Pick(bare) : $"{random.Pick([.. prefixes])}::{item.Name}";
    }

    /// <summary>The locals that a name can reach, among them those that only a conditional block before it declares.</summary>
    private List<GraphLocal> Reachable(GraphScope scope) =>
    [
        .. RandomGraph.LocalNames.Select(scope.Visible).OfType<GraphLocal>(),
        .. RandomGraph.OrdinaryNames.Where(name => IsPredeclared(name, scope)).Select(scope.EndedCalled).Where(ended => ended.Count == 1)
            .Select(ended => ended[0]),
    ];

    private Code Literal()
    {
        var value = (uint)random.Next(1000);
        return new($"{value}u", _ => value);
    }

    private Code? Local(GraphScope scope) =>
        Reachable(scope) is [_, ..] locals && random.Pick(locals) is var local ? new(local.Name, memory => memory[local]) : null;

    private Code Expression(GraphScope scope, int depth)
    {
        var items = _usable.FindAll(item => item.Kind <= ItemKind.Variable || (depth > 0 && _cost + item.Cost <= MostCalls));
        var builtin = random.Pick("min", "max", "vec2u");
        switch (random.Next(depth > 0 ? 7 : 4))
        {
            case 0 or 1 or 4 when items.Count > 0:
                return Use(random.Pick(items), scope, depth);
            case 5 when IsPredeclared(builtin, scope):
                var (left, right) = (Expression(scope, depth - 1), Expression(scope, depth - 1));
                Func<uint, uint, uint> apply = builtin switch { "min" => Math.Min, "max" => Math.Max, _ => (_, y) => y };
                var swizzle = builtin == "vec2u" ? ".y" : "";
                return new($"{builtin}({left.Text}, {right.Text}){swizzle}", memory => apply(left.Run(memory), right.Run(memory)));
            case 5 or 6:
                return Mix(Expression(scope, depth - 1), Expression(scope, depth - 1));
            default:
                return Local(scope) ?? Literal();
        }
    }

    private Code Statements(GraphScope scope, int depth)
    {
        var statements = Enumerable.Range(0, random.Next(1, 3 + depth)).Select(_ => Statement(scope, depth)).ToList();
        var text = string.Join('\n', statements.Select(code => code.Text));
        return new(text, memory => statements.Aggregate(0u, (_, code) => code.Run(memory)));
    }

    private Code Statement(GraphScope scope, int depth)
    {
        var name = random.Pick(RandomGraph.LocalNames);
        var inner = new GraphScope(scope);
        switch (random.Next(depth > 0 ? 8 : 4))
        {
            case 0 or 1 or 2 when !scope.Locals.Exists(local => local.Name == name):
                var (local, value) = (new GraphLocal(name, isMutable: random.OneIn(2)), Expression(scope, 2));
                var type = random.OneIn(3) ? $": {NumberType(scope)}" : "";
                var text = $"{(local.IsMutable ? "var" : "let")} {name}{type} = {value.Text};";
                scope.Locals.Add(local);
                return Assign(random.OneIn(3) ? $"@if(OFF) let {name} = missing; @else {text}" : text, local, value);
            case 4 or 5:
                var present = Statements(inner, depth - 1);
                scope.Ended.AddRange([.. inner.Locals, .. inner.Ended]);
                return present with { Text = $"@if(OFF) {{ let {name} = missing; }} @elif(ON) {{\n{present.Text}\n}}" };
            case 6:
                var (test, then) = (Expression(scope, 1), Statements(inner, depth - 1));
                return new($"if {test.Text} % 3u != 0u {{\n{then.Text}\n}}", memory => test.Run(memory) % 3 != 0 ? then.Run(memory) : 0);
            case 7:
                return Loop(name, scope, depth);
            default:
                var update = Assignment(scope);
                return update with { Text = $"@if(OFF) let {name} = 1u; {update.Text}" };
        }
    }

    private Code Assignment(GraphScope scope)
    {
        var value = Expression(scope, 2);
        if (Reachable(scope).FindAll(local => local.IsMutable) is [_, ..] locals && !random.OneIn(3) && random.Pick(locals) is var local)
            return Assign($"{local.Name} = {value.Text};", local, value);
        return Choose(ItemKind.Variable) is { } variable
            ? Assign($"{Spell(variable, scope)} = {value.Text};", variable, value)
            : value with { Text = $"_ = {value.Text};" };
    }

    private Code Loop(string name, GraphScope scope, int depth)
    {
        var (counter, start) = (new GraphLocal(name), Expression(scope, 0));
        var body = Statements(new GraphScope(new GraphScope(scope) { Locals = { counter } }), depth - 1);
        return new($"for (var {name} = {start.Text} % 2u; {name} < 2u; {name}++) {{\n{body.Text}\n}}", memory =>
        {
            for (memory[counter] = start.Run(memory) % 2; memory[counter] < 2; memory[counter]++)
                body.Run(memory);
            return 0;
        });
    }
}
