using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Linking;

/// <summary>The rules of visibility that concern a declaration itself and what the host sees, not one use of it.</summary>
internal static class VisibilityRules
{
    public static void Check(LinkedProgram program)
    {
        if (!program.Options.Strict && !program.Modules.Exists(module => module.Parsed.UsesVisibility))
            return;

        foreach (var symbol in program.Symbols)
        {
            if (symbol.Origin != SymbolOrigin.Source)
                continue;
            if (symbol.Declaration.Visibility == Visibility.Private && symbol.Has(Traits.EntryPoint | Traits.Resource))
                program.Error(
                    symbol, Codes.InvalidVisibility, $"the host could never use '{symbol.Name}', because it is private", symbol.Location);
            else if (symbol.Kind == DeclarationKind.Alias && symbol.Module.Parsed.UsesVisibility)
                CheckAlias(program, symbol);
            else if (IsHiddenFromHost(program, symbol))
                Hide(program, symbol);
        }
    }

    /// <summary>Whether this is a resource or override that is not in the shader's interface, by the WESL specification.</summary>
    public static bool IsHiddenFromHost(LinkedProgram program, Symbol symbol) =>
        (symbol.Kind == DeclarationKind.Override || symbol.Has(Traits.Resource)) && symbol.Module.Path != Composition.TestHarness.Package
        && (symbol.Declaration.Visibility == Visibility.Private
        || (program.Options.Strict && symbol.Module != program.Root && !symbol.IsExposed));

    private static void Hide(LinkedProgram program, Symbol symbol)
    {
        if (symbol.Kind == DeclarationKind.Override && symbol.Tree.Child(symbol.Declaration.Node, NodeKind.Expression) >= 0)
        {
            symbol.RemoveAttribute(Word.Id);
            return;
        }

        var isPrivate = symbol.Declaration.Visibility == Visibility.Private;
        var user = program.Symbols.Find(other => other.Targets.Contains(symbol));
        if (user is null)
            return;
        program.Error(
            user,
            isPrivate ? Codes.InvalidVisibility : Codes.NotPipelineVisible,
            $"'{symbol.Declaration.Name}' is used, but the host cannot set it",
            Traces.Use(user, symbol),
            isPrivate ? "give it a default, or remove 'private'" : $"add 'public import {symbol.Path};' to the root module",
            Traces.Declared(symbol));
    }

    private static void CheckAlias(LinkedProgram program, Symbol alias)
    {
        if (program.Evaluator.TryTypeOf(alias) is Types.WgslStruct { Tag: Symbol target } && Reach(alias) > Reach(target))
        {
            var message = $"the alias '{alias.Declaration.Name}' is more visible than the struct '{target.Declaration.Name}'";
            program.Error(alias, Codes.InvalidVisibility, message, alias.Location, null, Traces.Declared(target));
        }

        int Reach(Symbol symbol) => symbol.Declaration.Visibility switch
        {
            Visibility.Private => 0,
            Visibility.Package when symbol.Module.Parsed.UsesVisibility || program.Options.Strict => 1,
            _ => 2,
        };
    }
}
