using Wesl.Composition;
using Wesl.Diagnostics;
using Wesl.Evaluation;
using Wesl.Modules;

namespace Wesl.Linking;

/// <summary>The symbols of one link. The passes build and edit it; the printer and reflection read it.</summary>
internal sealed class LinkedProgram(ModuleInstance root, LinkOptions options, DiagnosticBag diagnostics)
{
    private Evaluator? _evaluator;
    private List<StageInterface>? _interfaces;
    private int _mark;

    public ModuleInstance Root { get; } = root;

    /// <summary>The collections in these belong to the caller, so nothing may read them once the link has returned.</summary>
    public LinkOptions Options { get; } = options;

    public DiagnosticBag Diagnostics { get; } = diagnostics;

    /// <summary>Everything in the output: the root's declarations, then the others in the order reached.</summary>
    public List<Symbol> Symbols { get; } = new(root.Symbols.Length + 64);

    /// <summary>The modules that contribute, the root first.</summary>
    public List<ModuleInstance> Modules { get; } = [];

    /// <summary>The traits of all the symbols together.</summary>
    public Traits Traits { get; set; }

    /// <summary>Binds a symbol that evaluation needs before reachability has come to it.</summary>
    public Action<Symbol>? Bind { get; set; }

    /// <summary>Types and values. It throws a <see cref="WeslException"/> for what it cannot work out.</summary>
    public Evaluator Evaluator => _evaluator ??= new Evaluator(this);

    /// <summary>The inputs and outputs of each entry point. It throws as the evaluator does.</summary>
    public List<StageInterface> Interfaces => _interfaces ??= new StageInterfaceReader(this).ReadAll();

    public bool Has(Traits any) => (Traits & any) != 0;

    /// <summary>A number that no symbol's <see cref="Symbol.Mark"/> has yet, nor the number after it.</summary>
    public int NewMark() => _mark += 2;

    public List<Symbol> SymbolsWith(Traits any) => Has(any) ? Symbols.FindAll(symbol => symbol.Has(any)) : [];

    /// <summary>Puts a symbol in the output. What it refers to is the caller's concern.</summary>
    public void Include(Symbol symbol)
    {
        if (symbol.IsReached)
            return;
        symbol.IsReached = true;
        Symbols.Add(symbol);
        Traits |= symbol.Traits;
    }

    /// <summary>Some symbols and all that they refer to, directly or not, nearest first.</summary>
    public List<Symbol> ReachedFrom(params ReadOnlySpan<Symbol> starts)
    {
        var mark = NewMark();
        List<Symbol> reached = [];
        foreach (var start in starts)
            Visit(start);
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var target in reached[i].Targets)
                Visit(target);
        }
        return reached;

        void Visit(Symbol? symbol)
        {
            if (symbol is null || symbol.Mark == mark)
                return;
            symbol.Mark = mark;
            reached.Add(symbol);
        }
    }

    /// <summary>Drops every symbol and module but these, and the root.</summary>
    public void KeepOnly(HashSet<Symbol> kept, HashSet<ModuleInstance> contributing)
    {
        foreach (var symbol in Symbols)
            symbol.IsReached = kept.Contains(symbol);
        Symbols.RemoveAll(symbol => !symbol.IsReached);
        _interfaces?.RemoveAll(stage => !stage.EntryPoint.IsReached);
        Modules.RemoveAll(module => module != Root && !contributing.Contains(module));
    }

    /// <summary>Reports an error in a symbol, with the places where it was instantiated if it is a template's instance.</summary>
    public void Error(Symbol within, string code, string message, SourceLocation at, string? fix = null, params DiagnosticNote[] notes) =>
        Diagnostics.Add(Traces.Within(within, DiagnosticBag.Make(code, message, at, fix, notes)));

    /// <summary>Runs a step that evaluates, and reports what it could not.</summary>
    public bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (WeslException failure)
        {
            Diagnostics.AddRange(failure.Diagnostics);
            return false;
        }
    }
}
