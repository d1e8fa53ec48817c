using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>Which locals are in scope where, once a link has decided the conditions and which blocks keep their braces.</summary>
internal static class LocalScopes
{
    /// <summary>The local that a site names, or -1.</summary>
    public static int Visible(Symbol symbol, in Site site)
    {
        var parsed = symbol.Module.Parsed;
        var token = parsed.Tree.Nodes[site.Node].FirstToken;
        for (var index = site.Kind == SiteKind.Name ? site.Local : -1; index >= 0; index = parsed.Locals[index].Shadowed)
        {
            ref var local = ref parsed.Locals[index];
            if (symbol.Module.IsLive(local.Guard)
                && (token < parsed.Scopes[local.Scope].EndToken || symbol.Details?.EscapedLocals?.Contains(index) == true))
                return index;
        }
        return -1;
    }

    /// <summary>The local that would capture <paramref name="name"/> if it were printed at <paramref name="token"/>, or -1.</summary>
    public static int Capturing(Symbol symbol, string name, int token)
    {
        var parsed = symbol.Module.Parsed;
        for (var index = parsed.LastLocalBefore(symbol.Declaration, name, token); index >= 0; index = parsed.Locals[index].Shadowed)
        {
            if (IsPrintedAsWritten(symbol, index) && token < parsed.Scopes[PrintedScope(symbol, index)].EndToken)
                return index;
        }
        return -1;
    }

    /// <summary>Whether the declaration has a local of this name anywhere, under any conditions.</summary>
    public static bool Declares(Symbol symbol, string name) =>
        symbol.Module.Parsed.LastLocalBefore(symbol.Declaration, name, int.MaxValue) >= 0;

    /// <summary>The scope that a local is in once conditional blocks have given up their braces.</summary>
    public static int PrintedScope(Symbol symbol, int local)
    {
        var scope = symbol.Module.Parsed.Locals[local].Scope;
        while (symbol.Details?.OpenedScopes?.Contains(scope) == true)
            scope = symbol.Module.Parsed.Scopes[scope].Parent;
        return scope;
    }

    public static bool IsTemplateParameter(Symbol symbol, int local) =>
        local < symbol.Declaration.FirstLocal + symbol.Declaration.TemplateParameterCount;

    /// <summary>The parameters and locals of a function that are in the output.</summary>
    public static IEnumerable<int> Printed(Symbol symbol) =>
        symbol is { HasSource: true, Kind: DeclarationKind.Function }
            ? Enumerable.Range(symbol.Declaration.FirstLocal, symbol.Declaration.LocalCount)
                .Where(local => !IsTemplateParameter(symbol, local) && symbol.Module.IsLive(symbol.Module.Parsed.Locals[local].Guard))
            : [];

    /// <summary>The locals that a function's present parameters declare.</summary>
    public static List<int> Parameters(Symbol function) =>
        [.. Printed(function).TakeWhile(local => function.Tree.KindOf(function.Module.Parsed.Locals[local].Node) == NodeKind.Parameter)];

    public static string NameOf(Symbol symbol, int local) =>
        symbol.Details?.RenamedLocals?.GetValueOrDefault(local) ?? symbol.Tree.TokenText(symbol.Module.Parsed.Locals[local].NameToken);

    private static bool IsPrintedAsWritten(Symbol symbol, int local) =>
        symbol.Module.IsLive(symbol.Module.Parsed.Locals[local].Guard) && !IsTemplateParameter(symbol, local)
        && symbol.Details?.RenamedLocals?.ContainsKey(local) != true;
}
