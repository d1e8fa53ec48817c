using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Modules;
using Wesl.Resolution;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>
/// `@if(X) { … }` in a function keeps its braces, unless later code uses a name that only that block declares.
/// Then the braces go, and any of the block's locals that would now capture or collide is renamed.
/// </summary>
internal static class ConditionalBlocks
{
    /// <summary>The local that a bare name means, or -1 if it is for the module's scope to say.</summary>
    public static int Resolve(LinkedProgram program, NameResolver resolver, Symbol symbol, in Site site)
    {
        var parsed = symbol.Module.Parsed;
        var token = parsed.Tree.Nodes[site.Node].FirstToken;
        var visible = LocalScopes.Visible(symbol, site);

        // The present locals of this name that are hidden only by the end of a conditional block.
        var (latest, earlier) = (-1, -1);
        for (var local = site.Local; local != visible && earlier < 0; local = parsed.Locals[local].Shadowed)
        {
            if (symbol.Module.IsLive(parsed.Locals[local].Guard))
                (latest, earlier) = latest < 0 ? (local, -1) : (latest, local);
        }

        if (latest >= 0 && visible < 0 && !HasOuterMeaning(resolver, symbol.Module, site))
            visible = Escape(program, symbol, site, latest, earlier);
        else if (latest >= 0)
            WarnOuterWins(program, symbol, site, latest);

        if (visible >= 0)
        {
            for (var scope = parsed.Locals[visible].Scope; parsed.Scopes[scope].EndToken <= token; scope = parsed.Scopes[scope].Parent)
                (symbol.EnsureDetails().OpenedScopes ??= []).Add(scope);
        }
        return visible;
    }

    /// <summary>Removes the braces that <see cref="Resolve"/> found to be in the way.</summary>
    public static void Open(LinkedProgram program, Symbol symbol, HashSet<int> opened)
    {
        var (tree, parsed) = (symbol.Tree, symbol.Module.Parsed);
        foreach (var scope in opened)
        {
            foreach (var attribute in symbol.Module.LiveChildren(tree.Parent(parsed.Scopes[scope].Node), NodeKind.Attribute))
            {
                const string Message = "later code uses this block's locals, so it gives up its braces and cannot have this attribute";
                if (!GuardBuilder.IsCondition(tree.AttributeName(attribute)))
                    program.Error(symbol, Codes.InvalidAttribute, Message, tree.Locate(attribute), "move it to the function");
            }

            var block = tree.Nodes[parsed.Scopes[scope].Node];
            var (open, close) = (tree.Tokens[block.FirstToken], tree.Tokens[block.EndToken - 1]);
            symbol.Edit(open.Start, Trivia.SkipBlanks(tree.Text, open.End), Snippet.Empty);
            var (start, end) = Trivia.LineStartBefore(tree.Text, close.Start) < 0
                ? (tree.Text.AsSpan(0, close.Start).TrimEnd(' ').Length, close.End)
                : Trivia.Removal(tree.Text, close.Start, close.End);
            symbol.Edit(start, end, Snippet.Empty);
        }

        RenameColliding(symbol, opened);
        RenameCapturing(symbol, opened);
    }

    private static bool HasOuterMeaning(NameResolver resolver, ModuleInstance module, in Site site)
    {
        var lookup = resolver.Resolve(module, site.Index);
        if (lookup != Lookup.Predeclared)
            return lookup.Failure is not { IsUndeclared: true };

        // A built-in function, type or enumerant is not a value, so `distance` or `buffer` used as one can only be the local.
        var tree = module.Tree;
        var word = tree.Tokens[tree.Nodes[site.Node].FirstToken].Word;
        return tree.KindOf(site.Node) == NodeKind.Type || tree.IsCall(site.Node) || site.HasTemplateList || !KnownWords.IsStandard(word)
            || (!KnownWords.IsFunction(word) && tree.KindOf(tree.Parent(tree.Parent(site.Node))) == NodeKind.TemplateList);
    }

    private static void RenameColliding(Symbol symbol, HashSet<int> opened)
    {
        var locals = symbol.Module.Parsed.Locals;
        HashSet<(int Scope, Word Name)> declared = [];
        foreach (var local in LocalScopes.Printed(symbol).OrderBy(local => opened.Contains(locals[local].Scope)))
        {
            var name = symbol.Tree.Tokens[locals[local].NameToken].Word;
            if (!declared.Add((LocalScopes.PrintedScope(symbol, local), name)) && opened.Contains(locals[local].Scope))
                symbol.EnsureDetails().RenameLocal(local);
        }
    }

    private static void RenameCapturing(Symbol symbol, HashSet<int> opened)
    {
        var (tree, locals) = (symbol.Tree, symbol.Module.Parsed.Locals);
        var freed = LocalScopes.Printed(symbol).Where(local => opened.Contains(locals[local].Scope))
            .Select(local => tree.Tokens[locals[local].NameToken].Word).ToHashSet();
        foreach (var node in symbol.Nodes)
        {
            if (tree.KindOf(node) is not (NodeKind.Reference or NodeKind.Type) || tree.Nodes[node].Data == 0)
                continue;
            var last = tree.LastSegment(node);
            if (!freed.Contains(tree.Tokens[last].Word))
                continue;

            // Renaming one local may uncover another.
            var meant = symbol.Resolve(node).Local;
            while (LocalScopes.Capturing(symbol, tree.TokenText(last), last) is var found && found > meant
                && opened.Contains(locals[found].Scope))
                symbol.EnsureDetails().RenameLocal(found);
        }
    }

    private static int Escape(LinkedProgram program, Symbol symbol, in Site site, int local, int rival)
    {
        var name = symbol.Module.Parsed.NameUses[site.Index].Name;
        var at = symbol.Tree.Source.Locate(site.Start, site.End);
        if (rival >= 0)
        {
            var message = $"'{name}' is declared in two conditional blocks that are both present";
            program.Error(
                symbol, Codes.AmbiguousName, message, at, "declare it once, before the blocks", Note(symbol, rival), Note(symbol, local));
        }
        else if (program.Options.Strict)
        {
            var message = $"in standard WESL, '{name}' is not visible outside its block";
            program.Error(symbol, Codes.NonStandard, message, at, "put the condition on the declaration itself", Note(symbol, local));
        }
        (symbol.EnsureDetails().EscapedLocals ??= []).Add(local);
        return local;
    }

    private static void WarnOuterWins(LinkedProgram program, Symbol symbol, in Site site, int hidden)
    {
        if (DiagnosticFilters.SeverityOf(
            symbol.Module, symbol.Declaration, Codes.ConditionalScope, DiagnosticSeverity.Warning) is not { } severity)
            return;
        var message =
            $"this is the outer '{symbol.Module.Parsed.NameUses[site.Index].Name}', not the one in the conditional block before it";
        program.Diagnostics.Add(new Diagnostic(severity, Codes.ConditionalScope, message, symbol.Tree.Source.Locate(site.Start, site.End))
        {
            Notes = [Note(symbol, hidden)],
            Fix = "rename one of them",
        });
    }

    private static DiagnosticNote Note(Symbol symbol, int local) =>
        new("a conditional block declares it here", symbol.Tree.LocateToken(symbol.Module.Parsed.Locals[local].NameToken));
}
