using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Evaluation;
using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>
/// Carries attributes and varyings across entry points. Each becomes a private variable, which an entry point fills from its inputs
/// at its start and copies to its output at each `return`, so the code in between needs no change.
/// </summary>
internal sealed class Splicer(LinkedProgram program, List<StageInterface> stages)
{
    private const string Indent = "    ";

    private readonly StructExtender _extender = new(program, stages);
    private readonly Dictionary<string, Symbol> _placeholders = [];
    private readonly Dictionary<VariableList, Symbol> _inputStructs = [];
    private readonly Dictionary<(Symbol Struct, VariableList Variables), Symbol> _finishers = [];

    public void Run(List<SplicedVariable> variables)
    {
        variables.ForEach(MakePrivate);
        _extender.ExtendInPlace();
        foreach (var stage in stages)
        {
            if (stage.Inputs.Spliced.Count > 0)
                CopyIn(stage.Inputs);
            if (stage.Outputs.Spliced.Count > 0)
                CopyOut(stage.Outputs);
        }
        program.Evaluator.Reset();
    }

    private static void MakePrivate(SplicedVariable variable)
    {
        var (symbol, tree) = (variable.Symbol, variable.Symbol.Tree);
        symbol.RemoveAttribute(Word.Location);
        symbol.RemoveAttribute(Word.Interpolate);

        var keyword = tree.Tokens[tree.Nodes[symbol.Declaration.Node].FirstToken];
        if (tree.TemplateList(symbol.Declaration.Node) < 0)
            symbol.Insert(keyword.End, Snippet.Of($"<{new Piece(PieceKind.Predeclared, "private")}>"));
    }

    /// <summary>Each spliced slot of a side, with the expression that reads it from its variable.</summary>
    private static IEnumerable<(StageSlot Slot, Snippet Value)> Values(StageSide side)
    {
        foreach (var (symbol, type, slots) in side.Spliced)
        {
            for (var column = 0; column < slots.Length; column++)
                yield return (slots[column], type is WgslMatrix ? Snippet.Of($"{symbol}[{column}]") : Snippet.Of($"{symbol}"));
        }
    }

    private void CopyIn(StageSide side)
    {
        var entryPoint = side.Stage.EntryPoint;
        var (tree, parameters) = (entryPoint.Tree, LocalScopes.Parameters(entryPoint));
        var locals = entryPoint.Module.Parsed.Locals;
        var source = _extender.Extended(side) is { } extended
            ? Snippet.Of($"{Snippet.LocalName(parameters.Find(local => locals[local].Node == extended.Node))}")
            : AddParameter(side, parameters.Count == 0 ? -1 : locals[parameters[^1]].Node);

        var brace = tree.OpeningBrace(tree.Child(entryPoint.Declaration.Node, NodeKind.Body));
        var firstLine = Trivia.LineStartBefore(tree.Text, tree.Tokens[brace + 1].Start);
        var separator = firstLine < 0 ? " " : "\n" + tree.Text[firstLine..tree.Tokens[brace + 1].Start];
        var copies = new Snippet();
        foreach (var variable in side.Spliced)
        {
            var members = Snippet.List(variable.Slots.Select(slot => Snippet.Of($"{source}.{slot.Name}")));
            var value = variable.Type is WgslMatrix ? Snippet.Of($"{variable.Type}({members})") : members;
            copies.Append($"{Snippet.CausedBy(variable.Symbol)}{separator}{variable.Symbol} = {value};");
        }

        var afterBrace = tree.Tokens[brace].End;
        entryPoint.Insert(firstLine < 0 ? afterBrace : Trivia.WithTrailingComment(tree.Text, afterBrace), copies);
    }

    /// <summary>Gives an entry point a parameter of a new struct, when it has no struct that can take the members.</summary>
    private Snippet AddParameter(StageSide side, int lastParameter)
    {
        var (entryPoint, tree) = (side.Stage.EntryPoint, side.Stage.EntryPoint.Tree);
        var key = new VariableList(side.Spliced);
        if (!_inputStructs.TryGetValue(key, out var structure))
            _inputStructs[key] = structure = NewStruct(side, side.Stage.IsVertex ? "VertexInput" : "FragmentInput", Snippet.Empty, []);

        var name = Placeholder(entryPoint, side.Stage.IsVertex ? "attributes" : "varyings");
        if (lastParameter >= 0)
        {
            entryPoint.Insert(tree.EndOf(lastParameter), Snippet.Of($", {name}: {structure}"));
        }
        else
        {
            var parameters = tree.Child(entryPoint.Declaration.Node, NodeKind.TemplateParameters);
            var open = parameters < 0 ? entryPoint.Declaration.NameToken + 1 : tree.Nodes[parameters].EndToken;
            entryPoint.Insert(tree.Tokens[open].End, Snippet.Of($"{name}: {structure}"));
        }
        return Snippet.Of($"{name}");
    }

    private void CopyOut(StageSide side)
    {
        var (entryPoint, tree) = (side.Stage.EntryPoint, side.Stage.EntryPoint.Tree);
        var result = tree.Child(entryPoint.Declaration.Node, NodeKind.Result);
        if (result < 0)
        {
            var varying = side.Spliced[0].Symbol;
            var message = $"'{entryPoint.Name}' reaches the varying '{varying.Declaration.Name}', but returns nothing";
            program.Error(entryPoint, Codes.StageMismatch, message, entryPoint.Location, null, Traces.Declared(varying));
            return;
        }

        var finisher = side.Structs is [var (structure, _)] ? FinisherFor(side, structure) : WrapPosition(side, result);
        if (_extender.Extended(side) is null)
            entryPoint.Edit(tree.StartOf(result + 1), tree.EndOf(result), Snippet.Of($"{finisher.Targets[0]!}"));

        // The varyings are read inside the call, after the returned expression has had its chance to write them.
        foreach (var node in entryPoint.Nodes)
        {
            if (tree.KindOf(node) != NodeKind.ReturnStatement || tree.Nodes[node].End == node + 1)
                continue;
            entryPoint.Insert(tree.StartOf(node + 1), Snippet.Of($"{finisher}("));
            entryPoint.Insert(tree.EndOf(node + 1), Snippet.Of($")"));
        }
    }

    private Symbol FinisherFor(StageSide side, Symbol structure)
    {
        var key = (structure, new VariableList(side.Spliced));
        if (!_finishers.TryGetValue(key, out var finisher))
            _finishers[key] = finisher = _extender.Extended(side) is null ? ConvertToCopy(side, structure) : FillMembers(side, structure);
        return finisher;
    }

    private Symbol FillMembers(StageSide side, Symbol structure)
    {
        var (value, output) = (Placeholder(side.Stage.EntryPoint, "returned"), Placeholder(side.Stage.EntryPoint, "output"));
        var body = Snippet.Of($"{Indent}var {output} = {value};\n");
        foreach (var (slot, read) in Values(side))
            body.Append($"{Snippet.CausedBy(slot.Owner)}{Indent}{output}.{slot.Name} = {read};\n");
        return NewFinisher(side, Snippet.Of($"{structure}"), structure, Snippet.Of($"{body}{Indent}return {output};\n"));
    }

    /// <summary>For an entry point whose struct must stay as it is: a finisher that returns a copy with more members.</summary>
    private Symbol ConvertToCopy(StageSide side, Symbol structure)
    {
        var value = Placeholder(side.Stage.EntryPoint, "returned");
        var members = side.Slots.Where(slot => !slot.IsSpliced).Select(slot => Snippet.Of($"{value}.{slot.Name}"));
        return Construct(side, Snippet.Of($"{structure}"), _extender.ExtendCopy(structure, side), members);
    }

    /// <summary>For an entry point that returns a bare position: a finisher that returns a new struct.</summary>
    private Symbol WrapPosition(StageSide side, int result)
    {
        var (entryPoint, position) = (side.Stage.EntryPoint, side.Slots[0]);
        var name = "position";
        for (var number = 0; side.Slots.Exists(slot => slot.IsSpliced && slot.Name == name); number++)
            name = $"position{number}";

        var type = Evaluator.At(entryPoint, result, position.Type, static type => Snippet.Of($"{type}"));
        var builtin = position.Builtin is null ? "" : $"@builtin({position.Builtin}) ";
        var invariant = position.Attribute(Word.Invariant) < 0 ? "" : "@invariant ";
        var member = Snippet.Of($"{Indent}{builtin}{invariant}{name}: {type},\n");
        var output = NewStruct(side, "VertexOutput", member, [new WgslMember(name, position.Type)]);
        return Construct(side, type, output, [Snippet.Of($"{Placeholder(entryPoint, "returned")}")]);
    }

    private Symbol Construct(StageSide side, Snippet given, Symbol output, IEnumerable<Snippet> authors)
    {
        var spliced = Values(side).Select(item => Snippet.Of($"{Snippet.CausedBy(item.Slot.Owner)}{item.Value}"));
        return NewFinisher(side, given, output, Snippet.Of($"{Indent}return {output}({Snippet.List(authors.Concat(spliced))});\n"));
    }

    private Symbol NewStruct(StageSide side, string name, Snippet firstMembers, List<WgslMember> members)
    {
        var structure = side.Stage.EntryPoint.AddCompanion(SymbolOrigin.Generated, DeclarationKind.Struct, name);
        structure.Evaluated = new WgslStruct(name, structure, [.. members, .. StructExtender.Members(side)]);
        return Define(structure, Snippet.Of($"struct {structure} {{\n{firstMembers}{StructExtender.MemberText(side, Indent)}}}"));
    }

    /// <summary>The function that each `return` goes through. Its first target is the struct that it returns.</summary>
    private Symbol NewFinisher(StageSide side, Snippet given, Symbol output, Snippet body)
    {
        var function = side.Stage.EntryPoint.AddCompanion(SymbolOrigin.Generated, DeclarationKind.Function, "with_varyings");
        function.AddTargets([output]);
        return Define(function, Snippet.Of($"fn {function}({Placeholder(function, "returned")}: {given}) -> {output} {{\n{body}}}"));
    }

    private Symbol Define(Symbol symbol, Snippet text)
    {
        symbol.EnsureDetails().Text = text;
        symbol.AddTargets(text.Symbols.Where(target => target != symbol));
        program.Include(symbol);
        return symbol;
    }

    private Symbol Placeholder(Symbol near, string name)
    {
        if (!_placeholders.TryGetValue(name, out var placeholder))
            _placeholders[name] = placeholder = near.AddCompanion(SymbolOrigin.Placeholder, DeclarationKind.Variable, name);
        program.Include(placeholder);
        return placeholder;
    }

    private readonly record struct VariableList(List<SplicedVariable> Variables)
    {
        public bool Equals(VariableList other) => Variables.SequenceEqual(other.Variables);

        public override int GetHashCode() => Variables.Aggregate(0, (hash, variable) => HashCode.Combine(hash, variable.Symbol));
    }
}
