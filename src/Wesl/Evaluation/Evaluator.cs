using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Evaluation;

/// <summary>
/// The types and values of a link's declarations. A node is always read as part of a symbol, which says what its names mean.
/// What cannot be worked out throws a <see cref="WeslException"/> with its place. An override's value is unknown, but typed.
/// </summary>
internal sealed class Evaluator(LinkedProgram program)
{
    private static readonly object s_inProgress = new();

    private readonly Dictionary<Symbol, List<object?>> _localConstants = [];
    private int _nesting;

    public static WeslException Failure(Symbol within, int node, string message, bool isLimit = false) =>
        new(Traces.Within(
            within, DiagnosticBag.Make(isLimit ? Codes.LimitExceeded : Codes.CannotEvaluate, message, within.Tree.Locate(node))));

    /// <summary>The value of an expression node.</summary>
    public ConstValue Value(Symbol within, int expression) => new ExpressionEvaluator(this, within, expression).Value(expression);

    /// <summary>The type that a type node names, or a reference node without its call.</summary>
    public WgslType Type(Symbol within, int node) => new ExpressionEvaluator(this, within, node).Type(node);

    /// <summary>An expression node in a template list, which may be a type, a value or an enumerant.</summary>
    public TemplateArgument Argument(Symbol within, int expression) =>
        new ExpressionEvaluator(this, within, expression).Argument(expression);

    /// <summary>The type of a struct or alias, or the type that a variable, override or const holds.</summary>
    public WgslType TypeOf(Symbol symbol) => symbol.Kind switch
    {
        DeclarationKind.Struct or DeclarationKind.Alias => (WgslType)Settled(symbol),
        DeclarationKind.Variable when symbol.Tree.Child(symbol.Declaration.Node, NodeKind.Type) is var type and >= 0 => Type(symbol, type),
        DeclarationKind.Variable => Initializer(symbol, symbol.Declaration.Node).Type.Concrete(),
        _ => ValueOf(symbol).Type,
    };

    /// <summary>The value of a const, or the unknown value of an override.</summary>
    public ConstValue ValueOf(Symbol symbol) => (ConstValue)Settled(symbol);

    /// <summary>The initializer of a const, override or variable node, converted to the declared type if there is one.</summary>
    public ConstValue Initializer(Symbol within, int node)
    {
        var (type, expression) = (within.Tree.Child(node, NodeKind.Type), within.Tree.Child(node, NodeKind.Expression));
        if (expression < 0)
            throw Failure(within, node, "this has neither a type nor an initializer");
        var value = Value(within, expression);
        return type < 0
            ? value
            : At(within, expression, (Type(within, type), value), static pair => Conversions.To(pair.Item1, pair.value));
    }

    /// <summary>The argument of an attribute such as `@location` or `@binding`, or null if there is no attribute.</summary>
    public int? Integer(Symbol within, int attribute, string what, int minimum = 0)
    {
        if (attribute < 0)
            return null;
        // Nearly all are a digit or two, and every link reads those of every resource.
        if (within.Tree.SoleToken(attribute + 1) is var token and >= 0 && SmallLiteral(within.Tree.TokenSpan(token)) is var small
            && small >= minimum)
            return small;
        return At(within, attribute + 1, (Value(within, attribute + 1), what, minimum), static it => it.Item1.ToInt32(it.what, it.minimum));
    }

    public ConstValue? TryValue(Symbol within, int expression) => OrNull(() => Value(within, expression));

    public WgslType? TryTypeOf(Symbol symbol) => OrNull(() => TypeOf(symbol));

    /// <summary>The value of a `const` in a function.</summary>
    public ConstValue LocalValue(Symbol function, int local)
    {
        // Earlier ones are settled first, so that a long chain of them needs no recursion.
        if (!_localConstants.TryGetValue(function, out var settled))
            _localConstants[function] = settled = [];
        for (var next = function.Declaration.FirstLocal + settled.Count; next <= local; next++)
        {
            var declared = function.Module.Parsed.Locals[next];
            settled.Add(function.Tree.KindOf(declared.Node) == NodeKind.Constant && function.Module.IsLive(declared.Guard)
                ? Outcome(() => Initializer(function, declared.Node))
                : null);
        }
        return (ConstValue)Unwrap(settled[local - function.Declaration.FirstLocal]!);
    }

    /// <summary>Forgets every result, after structs have gained members.</summary>
    public void Reset()
    {
        _localConstants.Clear();
        foreach (var symbol in program.Symbols.Where(symbol => symbol.HasSource))
            symbol.Evaluated = null;
    }

    /// <summary>Runs an operation on types or values, and gives its failure a place.</summary>
    public static TResult At<TState, TResult>(Symbol within, int node, TState state, Func<TState, TResult> operation)
    {
        try
        {
            return operation(state);
        }
        catch (EvaluationException failure)
        {
            throw Failure(within, node, failure.Message, failure.IsLimit);
        }
    }

    private static int SmallLiteral(ReadOnlySpan<char> token) => token.TrimEnd('u') switch
    {
        [>= '0' and <= '9' and var units] => units - '0',
        [>= '1' and <= '9' and var tens, >= '0' and <= '9' and var units] => ((tens - '0') * 10) + units - '0',
        _ => -1,
    };

    private static T? OrNull<T>(Func<T> evaluate)
        where T : class => Outcome(evaluate) as T;

    private static object Outcome(Func<object> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (WeslException failure)
        {
            return failure.Diagnostics[0];
        }
    }

    private static object Unwrap(object outcome) => outcome is Diagnostic failure ? throw new WeslException(failure) : outcome;

    private static bool NeedsSettling(Symbol? symbol) =>
        symbol is { Evaluated: null, HasSource: true, Kind: >= DeclarationKind.Struct and <= DeclarationKind.Override }
            && !symbol.Has(Traits.Template);

    private object Settled(Symbol symbol)
    {
        if (NeedsSettling(symbol))
            Settle(symbol);
        if (symbol.Evaluated is null || symbol.Evaluated == s_inProgress)
            throw new WeslException(DiagnosticBag.Make(Codes.Cycle, $"'{symbol.Declaration.Name}' depends on itself", symbol.Location));
        return Unwrap(symbol.Evaluated);
    }

    /// <summary>Evaluates a declaration after all that it depends on, with a stack of our own, since a chain may be long.</summary>
    private void Settle(Symbol start)
    {
        // Binding a declaration evaluates its template arguments, which comes back here.
        if (_nesting > Limits.TemplateDepth)
            throw Failure(start, start.Declaration.Node, $"template arguments depend on each other more than {Limits.TemplateDepth} deep",
                isLimit: true);
        _nesting++;
        Stack<(Symbol Symbol, int Next)> pending = new();
        Enter(start);
        while (pending.TryPop(out var top))
        {
            var (symbol, next) = top;
            while (next < symbol.Targets.Length && !NeedsSettling(symbol.Targets[next]))
                next++;
            if (next < symbol.Targets.Length)
            {
                pending.Push((symbol, next + 1));
                Enter(symbol.Targets[next]!);
            }
            else
            {
                symbol.Evaluated = Outcome(() => Compute(symbol));
            }
        }
        _nesting--;

        void Enter(Symbol symbol)
        {
            symbol.Evaluated = s_inProgress;
            program.Bind?.Invoke(symbol);
            pending.Push((symbol, 0));
        }
    }

    private object Compute(Symbol symbol)
    {
        var node = symbol.Declaration.Node;
        var type = symbol.Tree.Child(node, NodeKind.Type);
        return symbol.Kind switch
        {
            DeclarationKind.Struct => Struct(symbol),
            DeclarationKind.Alias => Type(symbol, type),
            DeclarationKind.Override =>
                At(symbol, node, type < 0 ? Initializer(symbol, node).Type : Type(symbol, type), ConstValue.Unknown),
            _ => Initializer(symbol, node),
        };
    }

    private WgslStruct Struct(Symbol symbol)
    {
        var tree = symbol.Tree;
        List<WgslMember> members = [];
        foreach (var member in symbol.Module.LiveChildren(symbol.Declaration.Node, NodeKind.Member))
        {
            members.Add(new WgslMember(
                tree.TokenText(tree.NameToken(member)),
                Type(symbol, tree.Content(member)),
                Integer(symbol, tree.Attribute(member, Word.Align), "an alignment", minimum: 1),
                Integer(symbol, tree.Attribute(member, Word.Size), "a size", minimum: 1)));
        }
        members.AddRange(symbol.Details?.SplicedMembers ?? []);
        return At(symbol, symbol.Declaration.Node, (symbol, members),
            static it => new WgslStruct(it.symbol.Declaration.Name, it.symbol, [.. it.members]));
    }
}
