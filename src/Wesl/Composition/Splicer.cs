using Wesl.Emit;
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
    private readonly Dictionary<(Symbol? Struct, VariableList Variables), Symbol> _shared = [];

    public void Run(List<StageVariable> variables)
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

    private static void MakePrivate(StageVariable variable)
    {
        var (symbol, tree) = (variable.Symbol, variable.Symbol.Tree);
        foreach (var attribute in new[] { symbol.Attribute(Word.Location), symbol.Attribute(Word.Interpolate) }.Where(attribute => attribute >= 0))
            symbol.Edit(tree.StartOf(attribute), Trivia.SkipBlanks(tree.Text, tree.EndOf(attribute)), Snippet.Empty);
        if (tree.TemplateList(symbol.Declaration.Node) < 0)
            symbol.Insert(tree.Tokens[tree.Nodes[symbol.Declaration.Node].FirstToken].End, Snippet.Of($"<{new Piece(PieceKind.Predeclared, "private")}>"));
    }

    /// <summary>Each slot of some variables, with the expression that reads it from the variable.</summary>
    private static IEnumerable<(StageSlot Slot, Snippet Value)> Values(StageSide side) => side.Spliced.SelectMany(variable => variable.Slots.Select(
        (slot, column) => (slot, variable.Type is WgslMatrix ? Snippet.Of($"{variable.Symbol}[{column}]") : Snippet.Of($"{variable.Symbol}"))));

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
            copies.Append($"{Snippet.CausedBy(variable.Symbol)}{separator}{variable.Symbol} = ");
            if (variable.Type is WgslMatrix)
                copies.Append($"{variable.Type}(");
            foreach (var slot in variable.Slots)
                copies.Append($"{(slot == variable.Slots[0] ? "" : ", ")}{source}.{slot.Name}");
            copies.AppendLiteral(variable.Type is WgslMatrix ? ");" : ";");
        }
        entryPoint.Insert(firstLine < 0 ? tree.Tokens[brace].End : Trivia.WithTrailingComment(tree.Text, tree.Tokens[brace].End), copies);
    }

    /// <summary>Gives an entry point a parameter of a new struct, when it has no struct that can take the members.</summary>
    private Snippet AddParameter(StageSide side, int lastParameter)
    {
        var (entryPoint, tree) = (side.Stage.EntryPoint, side.Stage.EntryPoint.Tree);
        var key = (null as Symbol, new VariableList(side.Spliced));
        if (!_shared.TryGetValue(key, out var structure))
            _shared[key] = structure = NewStruct(side, side.Stage.IsVertex ? "VertexInput" : "FragmentInput", Snippet.Empty, []);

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
            var message = $"'{entryPoint.Name}' reaches the varying '{side.Spliced[0].Symbol.Declaration.Name}', but returns nothing";
            program.Error(entryPoint, Diagnostics.Codes.StageMismatch, message, entryPoint.Location, null, Traces.Declared(side.Spliced[0].Symbol));
            return;
        }

        var own = side.Structs is [var (structure, _)] ? structure : null;
        var key = (own, new VariableList(side.Spliced));
        if (own is null || !_shared.TryGetValue(key, out var finisher))
        {
            finisher = own is not null && _extender.Extended(side) is not null ? FillMembers(side, own) : BuildOutput(side, own, result);
            if (own is not null)
                _shared[key] = finisher;
        }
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

    private Symbol FillMembers(StageSide side, Symbol structure)
    {
        var (value, output) = (Placeholder(side.Stage.EntryPoint, "returned"), Placeholder(side.Stage.EntryPoint, "output"));
        var body = Snippet.Of($"{Indent}var {output} = {value};\n");
        foreach (var (slot, read) in Values(side))
            body.Append($"{Snippet.CausedBy(slot.Owner)}{Indent}{output}.{slot.Name} = {read};\n");
        return NewFinisher(side, Snippet.Of($"{structure}"), structure, Snippet.Of($"{body}{Indent}return {output};\n"));
    }

    /// <summary>Makes the output struct of an entry point that returns a bare position, or whose own struct must stay as it is.</summary>
    private Symbol BuildOutput(StageSide side, Symbol? own, int result)
    {
        var (entryPoint, value) = (side.Stage.EntryPoint, Placeholder(side.Stage.EntryPoint, "returned"));
        var authors = side.Slots.FindAll(slot => !slot.IsSpliced);
        var output = own is null ? NewPositionStruct(side, authors[0], result) : _extender.ExtendCopy(own, side);

        var arguments = new Snippet();
        foreach (var slot in authors)
            arguments.Append(own is null ? Snippet.Of($"{value}, ") : Snippet.Of($"{value}.{slot.Name}, "));
        foreach (var (slot, read) in Values(side))
            arguments.Append($"{(slot == side.Spliced[0].Slots[0] ? "" : ", ")}{Snippet.CausedBy(slot.Owner)}{read}");

        var given = own is null ? Evaluation.Evaluator.At(entryPoint, result, authors[0].Type, static type => Snippet.Of($"{type}")) : Snippet.Of($"{own}");
        return NewFinisher(side, given, output, Snippet.Of($"{Indent}return {output}({arguments});\n"));
    }

    private Symbol NewPositionStruct(StageSide side, StageSlot position, int result)
    {
        var name = "position";
        for (var number = 0; side.Slots.Exists(slot => slot.IsSpliced && slot.Name == name); number++)
            name = $"position{number}";

        var attributes = (position.Builtin is null ? "" : $"@builtin({position.Builtin}) ") + (position.Attribute(Word.Invariant) < 0 ? "" : "@invariant ");
        var member = Evaluation.Evaluator.At(position.Owner, result, (attributes, name, position.Type), static it => Snippet.Of($"{Indent}{it.attributes}{it.name}: {it.Type},\n"));
        return NewStruct(side, "VertexOutput", member, [new WgslMember(name, position.Type)]);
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
            program.Include(_placeholders[name] = placeholder = near.AddCompanion(SymbolOrigin.Placeholder, DeclarationKind.Variable, name));
        return placeholder;
    }

    private readonly record struct VariableList(List<StageVariable> Variables)
    {
        public bool Equals(VariableList other) => Variables.SequenceEqual(other.Variables);

        public override int GetHashCode() => Variables.Aggregate(0, (hash, variable) => HashCode.Combine(hash, variable.Symbol));
    }
}
