using Wesl.Emit;
using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Adds spliced members to the structs that entry points already have, where nothing else could tell.</summary>
internal sealed class StructExtender(LinkedProgram program, List<StageInterface> stages)
{
    private static readonly Word[] s_bufferViews = [KnownWords.Find("bufferView"), KnownWords.Find("bufferArrayView")];

    private readonly Dictionary<StageSide, (Symbol Struct, int Node)> _extended = [];

    public static IEnumerable<WgslMember> Members(StageSide side) =>
        side.Slots.Where(slot => slot.IsSpliced).Select(slot => new WgslMember(slot.Name, slot.Type));

    /// <summary>A side's spliced members: a line each, or all on the current line if there is no indent.</summary>
    public static Snippet MemberText(StageSide side, string? indent)
    {
        var text = new Snippet();
        foreach (var slot in side.Slots.Where(slot => slot.IsSpliced))
        {
            var interpolation = side.IsBetweenStages ? LocationNumbering.Interpolation(slot) : Snippet.Empty;
            text.Append($"{Snippet.CausedBy(slot.Owner)}{indent ?? ""}");
            text.Append($"@location({slot.Location.GetValueOrDefault()}){interpolation} {slot.Name}: {slot.Type}, ");
            text.Append($"{Snippet.Comment(slot.Owner.Module.Path, endsLine: indent is not null)}{(indent is null ? " " : "\n")}");
        }
        return text;
    }

    /// <summary>The struct of a side that took its spliced members, with its parameter or result node, if one did.</summary>
    public (Symbol Struct, int Node)? Extended(StageSide side) => _extended.TryGetValue(side, out var use) ? use : null;

    /// <summary>Extends each struct whose layout is free to change and whose every entry point wants the same members in it.</summary>
    public void ExtendInPlace()
    {
        List<StageSide> sides = [.. stages.SelectMany(stage => new[] { stage.Inputs, stage.Outputs })];
        var users = sides.SelectMany(side => side.Structs.Select(use => (use.Struct, use.Node, Side: side))).ToLookup(use => use.Struct);
        var unfit = FixedLayouts();

        foreach (var side in sides.Where(side => side.Spliced.Count > 0))
        {
            foreach (var (structure, _) in side.Structs)
            {
                if (_extended.ContainsKey(side) || !unfit.Add(structure)
                    || !users[structure].All(use => !_extended.ContainsKey(use.Side) && use.Side.Spliced.SequenceEqual(side.Spliced)))
                {
                    continue;
                }
                foreach (var use in users[structure])
                    _extended[use.Side] = (structure, use.Node);
                AddMembers(structure, side);
            }
        }
        if (_extended.Count > 0)
            program.Symbols.ForEach(PadConstructors);
    }

    /// <summary>A second struct with all of one's members and a side's spliced ones.</summary>
    public Symbol ExtendCopy(Symbol structure, StageSide side)
    {
        var copy = structure.AddCompanion(SymbolOrigin.Copy, DeclarationKind.Struct, structure.Name);
        (copy.IsBound, copy.Targets) = (true, [.. structure.Targets]);
        copy.EnsureDetails().Edits = [.. structure.Details?.Edits ?? []];
        copy.EnsureDetails().NameSuffix += "Spliced";
        AddMembers(copy, side);
        program.Include(copy);
        return copy;
    }

    private static void AddMembers(Symbol structure, StageSide side)
    {
        var (tree, node) = (structure.Tree, structure.Declaration.Node);
        structure.EnsureDetails().SplicedMembers = [.. Members(side)];

        var indent = "    ";
        if (structure.Module.LiveChildren(node, NodeKind.Member) is [.., var last])
        {
            if (tree.Tokens[tree.Nodes[last].EndToken].Kind != TokenKind.Comma)
                structure.Insert(tree.EndOf(last), Snippet.Of($","));
            if (Trivia.LineStartBefore(tree.Text, tree.StartOf(last)) is var lineStart and >= 0)
                indent = tree.Text[lineStart..tree.StartOf(last)];
        }

        var brace = tree.Tokens[tree.Nodes[node].EndToken - 1].Start;
        var braceLine = Trivia.LineStartBefore(tree.Text, brace);
        structure.Insert(braceLine < 0 ? brace : braceLine, MemberText(side, braceLine < 0 ? null : indent));
    }

    /// <summary>
    /// The structs in memory that the host or another invocation sees, and those in values that the linker has written out.
    /// </summary>
    private HashSet<Symbol> FixedLayouts() =>
        [.. program.ReachedFrom([.. program.Symbols.Where(FixesLayouts), .. program.Symbols.SelectMany(ViewedTypes)])];

    private static bool FixesLayouts(Symbol symbol) => symbol switch
    {
        { Origin: SymbolOrigin.Generated, Kind: DeclarationKind.Const } => true,
        { Origin: SymbolOrigin.Source, Kind: DeclarationKind.Variable } =>
            symbol.Tree.TemplateList(symbol.Declaration.Node) is var space and >= 0 && symbol.Tree.TextOf(space + 1) != "private",
        _ => false,
    };

    /// <summary>The declarations in the template lists of a function's `bufferView` calls.</summary>
    private static IEnumerable<Symbol> ViewedTypes(Symbol function)
    {
        var tree = function.Tree;
        var viewEnd = 0;
        foreach (var node in function.Nodes)
        {
            if (tree.KindOf(node) != NodeKind.Reference)
                continue;
            var referent = function.Resolve(node);
            if (s_bufferViews.Contains(referent.Word) && tree.TemplateList(node) is var list and >= 0)
                viewEnd = tree.Nodes[list].End;
            else if (node < viewEnd && referent.Symbol is { } type)
                yield return type;
        }
    }

    /// <summary>A constructor that lists its members needs a zero for each new one.</summary>
    private void PadConstructors(Symbol user)
    {
        var sites = user.Sites;
        for (var i = 0; i < sites.Length; i++)
        {
            if (user.Targets[i] is not { Kind: DeclarationKind.Struct or DeclarationKind.Alias } callee || !user.Tree.IsCall(sites[i].Node))
                continue;
            var structure = callee.Kind == DeclarationKind.Struct
                ? callee
                : (program.Evaluator.TryTypeOf(callee) as WgslStruct)?.Tag as Symbol;
            if (structure?.Details?.SplicedMembers is not { } members || user.Tree.Arguments(sites[i].Node) is not [.., var last])
                continue;

            var zeros = new Snippet();
            members.ForEach(member => zeros.Append($", {member.Type}()"));
            user.Insert(user.Tree.EndOf(last), zeros);
        }
    }
}
