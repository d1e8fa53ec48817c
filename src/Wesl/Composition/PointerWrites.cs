using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>
/// Finds the module-scope variables that a function assigns to: by name, through a pointer in a `let`, or through a callee's parameter.
/// </summary>
internal sealed class PointerWrites
{
    private readonly Dictionary<Symbol, FunctionWrites> _functions = [];

    public List<(int Node, Symbol Variable)> VariablesWrittenBy(Symbol function)
    {
        // Callees come first, by a stack of our own, since a chain of calls may be long. There are no cycles by now.
        for (Stack<(Symbol Function, bool IsReady)> pending = new([(function, false)]); pending.TryPop(out var top);)
        {
            if (_functions.ContainsKey(top.Function))
                continue;
            if (top.IsReady)
            {
                _functions[top.Function] = Analyse(top.Function);
                continue;
            }
            pending.Push((top.Function, true));
            foreach (var callee in top.Function.Targets.Where(target => target is { Kind: DeclarationKind.Function }))
                pending.Push((callee!, false));
        }
        return _functions[function].Variables;
    }

    /// <summary>
    /// The reference at the heart of `&amp;a.b[i]`, `*p` or `(p)`, and whether the expression starts by taking an address.
    /// </summary>
    private static (int Reference, bool TakesAddress) Core(SyntaxTree tree, int expression)
    {
        var token = tree.Nodes[expression].FirstToken;
        while (tree.Tokens[token].Kind == TokenKind.LeftParen)
            token++;
        var node = tree.FirstReference(expression);
        return (node >= 0 && !tree.IsCall(node) ? node : -1, tree.Tokens[token].Kind == TokenKind.And);
    }

    private FunctionWrites Analyse(Symbol function)
    {
        var writes = new FunctionWrites([], []);
        if (function.Details?.Forwarded is { } forwarded)
        {
            writes.Parameters.UnionWith(forwarded.SelectMany(callee => _functions[callee].Parameters));
            return writes;
        }

        var (tree, locals) = (function.Tree, function.Module.Parsed.Locals);
        var parameters = LocalScopes.Parameters(function).Select((local, position) => (local, position)).ToDictionary();
        Dictionary<int, Referent> pointees = [];
        foreach (var node in function.Nodes)
        {
            switch (tree.KindOf(node))
            {
                case NodeKind.LetBinding:
                    pointees[node] = Pointee(tree.Child(node, NodeKind.Expression));
                    break;
                case NodeKind.Action when StatementRules.Target(tree, node) is var target and >= 0:
                    Write(target, Root(target));
                    break;
                case NodeKind.Reference when tree.IsCall(node)
                    && function.Resolve(node).Symbol is { Kind: DeclarationKind.Function } callee:
                    foreach (var argument in tree.Arguments(node).Where((_, position) => _functions[callee].Parameters.Contains(position)))
                        Write(argument, Pointee(argument));
                    break;
            }
        }
        return writes;

        Referent Root(int reference) =>
            function.Resolve(reference) is var referent && referent.Local >= 0
                && pointees.TryGetValue(locals[referent.Local].Node, out var pointee) ? pointee : referent;

        // Only a local can hold a pointer, so a module-scope name without `&` is a value.
        Referent Pointee(int expression) =>
            Core(tree, expression) is ( >= 0 and var core, var takesAddress) && (takesAddress || function.Resolve(core).Local >= 0)
            ? Root(core)
            : new Referent(null, -1, Word.None);

        void Write(int node, Referent root)
        {
            if (root.Symbol is { } variable)
                writes.Variables.Add((node, variable));
            else if (parameters.TryGetValue(root.Local, out var position))
                writes.Parameters.Add(position);
        }
    }

    private sealed record FunctionWrites(List<(int Node, Symbol Variable)> Variables, HashSet<int> Parameters);
}
