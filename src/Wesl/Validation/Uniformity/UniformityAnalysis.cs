using Wesl.Modules;
using Wesl.Programs;
using Wesl.Semantics;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Validation;

/// <summary>
/// WGSL's uniformity analysis. It looks only at the functions that lead to a collective operation, and at what those call.
/// </summary>
internal sealed class UniformityAnalysis(LinkedProgram program, Verdicts verdicts)
{
    private const BuiltinTraits OfWorkgroup = BuiltinTraits.Barrier | BuiltinTraits.Derivative;

    private readonly List<Function> _calleesFirst = [];
    private readonly Dictionary<Symbol, Function> _functions = [];

    /// <summary>Takes a function that has no errors, after its callees.</summary>
    public void Add(TypedDeclaration typed)
    {
        var function = new Function(typed);
        for (var term = 0; term < typed.Terms.Count; term++)
        {
            if (typed.Terms[term].Subject is Overload overload)
                function.Reaches |= overload.Traits;
        }
        foreach (var callee in CalleesOf(function))
            function.Reaches |= callee.Reaches;
        _calleesFirst.Add(_functions[typed.Symbol] = function);
    }

    public void Run(bool ignoresFilters, CancellationToken cancellation)
    {
        Run(OfWorkgroup, new UniformityScope(program, isSubgroup: false, ignoresFilters), cancellation);
        Run(BuiltinTraits.Subgroup, new UniformityScope(program, isSubgroup: true, ignoresFilters), cancellation);
    }

    private IEnumerable<Function> CalleesOf(Function function)
    {
        foreach (var target in function.Typed.Symbol.Targets)
        {
            if (target is { Kind: DeclarationKind.Function } && _functions.TryGetValue(target, out var callee))
                yield return callee;
        }
    }

    private void Run(BuiltinTraits collective, UniformityScope scope, CancellationToken cancellation)
    {
        HashSet<Function> needed = [];
        foreach (var function in Enumerable.Reverse(_calleesFirst))
        {
            if ((function.Reaches & collective) != 0 || needed.Contains(function))
                needed.UnionWith([function, .. CalleesOf(function)]);
        }
        var graph = FlowGraph.Rent();
        foreach (var function in _calleesFirst.Where(needed.Contains))
        {
            cancellation.ThrowIfCancellationRequested();
            if (function.Typed.Symbol.Parameters is { Count: <= FunctionRules.MostParameters } parameters)
                scope.Add(function.Typed.Symbol, Analyse(function.Typed, parameters, graph, scope));
        }
        graph.Return();
    }

    private FunctionTags Analyse(TypedDeclaration typed, List<FieldSyntax> parameters, FlowGraph graph, UniformityScope scope)
    {
        var flow = new StatementFlow(typed, graph, scope);
        flow.Build(parameters);
        var tags = new FunctionTags(parameters.Count) { Result = graph.InputsOf(flow.Result) };
        foreach (var (position, _, node) in flow.Outputs)
            tags.Outputs[position] = graph.InputsOf(node);
        if (graph.Requirements.Count == 0)
            return tags;

        var gravestFirst = graph.Requirements.OrderByDescending(entry => entry.Requirement.Severity).ToList();
        var visited = new bool[graph.Count];
        foreach (var (node, requirement) in gravestFirst)
        {
            foreach (var (input, condition) in graph.InputsOf(node, visited))
                tags.Needs[input] = input == FlowGraph.Start ? requirement : requirement with { Condition = condition };
        }
        if (tags.Needs[FlowGraph.NonUniform] is not { Severity: var failed })
            return tags;

        // Callers would only repeat what is reported here.
        new UniformityReport(verdicts, graph, scope).Report(gravestFirst);
        for (var input = 0; input < tags.Needs.Length; input++)
            tags.Needs[input] = tags.Needs[input]?.Severity > failed ? tags.Needs[input] : null;
        return tags;
    }

    private sealed class Function(TypedDeclaration typed)
    {
        public TypedDeclaration Typed => typed;

        /// <summary>The traits of all the built-in functions that it calls, directly or not.</summary>
        public BuiltinTraits Reaches { get; set; }
    }
}
