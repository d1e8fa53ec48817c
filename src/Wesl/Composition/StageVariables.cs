using Wesl.Diagnostics;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Checks `@attribute` and `@varying` variables, and gives each entry point the slots of those that it reaches.</summary>
internal sealed class StageVariables(LinkedProgram program)
{
    public List<SplicedVariable> Distribute(List<StageInterface> stages)
    {
        var variables = DeclarationOrder.Sort(program, program.SymbolsWith(Traits.StageVariable)).Select(Read).OfType<SplicedVariable>()
            .ToList();
        if (program.Has(Traits.Attribute))
            RefuseAssignments();

        var order = variables.Select((variable, index) => (variable.Symbol, index)).ToDictionary();
        foreach (var stage in stages)
        {
            foreach (var index in program.ReachedFrom(stage.EntryPoint).Where(order.ContainsKey).Select(symbol => order[symbol]).Order())
                Add(stage, variables[index]);
        }

        if (stages.Exists(stage => stage.IsVertex))
            variables.ForEach(RequireWriter);
        new SplicedNames().Choose(variables);
        return variables;
    }

    private static string Describe(Symbol variable) =>
        $"{(variable.Has(Traits.Attribute) ? "attribute" : "varying")} '{variable.Declaration.Name}'";

    private static bool CanCrossStages(WgslType type) =>
        type is WgslScalar or WgslVector or WgslMatrix && type.Leaf is ScalarKind.F32 or ScalarKind.F16 or ScalarKind.I32 or ScalarKind.U32;

    private SplicedVariable? Read(Symbol symbol)
    {
        var (tree, node, name) = (symbol.Tree, symbol.Declaration.Node, symbol.Declaration.Name);
        var (list, typeNode) = (tree.TemplateList(node), tree.Child(node, NodeKind.Type));

        if (symbol.Has(Traits.Attribute) && symbol.Has(Traits.Varying))
            return Refuse(symbol.Attribute(Word.Varying), $"'{name}' cannot be both an attribute and a varying");
        if (tree.Child(node, NodeKind.Expression) is var initializer and >= 0)
            return Refuse(initializer, $"the {Describe(symbol)} cannot have an initializer");
        if (symbol.Has(Traits.Resource) || (list >= 0 && (tree.Arguments(list) is not [var space] || tree.TextOf(space) != "private")))
            return Refuse(list >= 0 ? list : node, $"the {Describe(symbol)} must be a plain 'var' or a 'var<private>'");
        if (typeNode < 0)
            return Refuse(node, $"the {Describe(symbol)} needs a type");

        var type = program.Evaluator.Type(symbol, typeNode);
        if (!CanCrossStages(type))
        {
            const string Fix = "use a number, a vector of numbers or a matrix";
            return Refuse(typeNode, $"the {Describe(symbol)} is {type}, which cannot cross stages", Fix);
        }

        var (columns, column) = type is WgslMatrix matrix ? (matrix.Columns, matrix.Column) : (1, type);
        var slots = new StageSlot[columns];
        for (var i = 0; i < columns; i++)
        {
            slots[i] = StageInterfaceReader.ReadSlot(program, symbol, symbol.Declaration.ItemNode, name, column);
            if (slots[i].Location > int.MaxValue - i)
                return Refuse(symbol.Attribute(Word.Location), $"the location of '{name}' is too large");
            slots[i].Location += i;
            if (symbol.Has(Traits.Varying) && type.Leaf?.IsInteger() == true)
                slots[i].Interpolation ??= "flat";
        }
        return new SplicedVariable(symbol, type, slots);

        SplicedVariable? Refuse(int at, string message, string? fix = null)
        {
            program.Error(symbol, Codes.InvalidStageVariable, message, tree.Locate(at), fix);
            return null;
        }
    }

    private void Add(StageInterface stage, SplicedVariable variable)
    {
        if (!stage.IsVertex && (variable.IsAttribute || !stage.IsFragment))
        {
            var stageName = stage.IsFragment ? "fragment" : "compute";
            var message = $"the {Describe(variable.Symbol)} is reached from the {stageName} entry point '{stage.EntryPoint.Name}'";
            Refuse(stage, variable, Codes.WrongStage, message, stage.IsFragment ? "copy it to a '@varying' in the vertex stage" : null);
            return;
        }

        var side = stage.IsVertex && !variable.IsAttribute ? stage.Outputs : stage.Inputs;
        side.Spliced.Add(variable);
        side.Slots.AddRange(variable.Slots);
        Array.ForEach(variable.Slots, slot => slot.Sides.Add(side));
    }

    private void RequireWriter(SplicedVariable variable)
    {
        if (variable.Slots[0].Sides is [var reader, ..] sides && !sides.Exists(side => side.Stage.IsVertex))
        {
            var message = $"'{reader.Stage.EntryPoint.Name}' reads the {Describe(variable.Symbol)}, but no vertex entry point reaches it";
            Refuse(reader.Stage, variable, Codes.StageMismatch, message, "set it in the vertex stage");
        }
    }

    private void Refuse(StageInterface stage, SplicedVariable variable, string code, string message, string? fix)
    {
        var chain = Traces.Chain(stage.EntryPoint, variable.Symbol);
        program.Error(chain[^2], code, message, Traces.Use(chain[^2], variable.Symbol), fix,
            [.. Traces.Steps(chain[..^1]), Traces.Declared(variable.Symbol)]);
    }

    private void RefuseAssignments()
    {
        var writes = new PointerWrites();
        foreach (var function in program.Symbols.Where(
            symbol => symbol.Kind == DeclarationKind.Function && Array.Exists(symbol.Targets, IsAttribute)))
        {
            foreach (var (node, variable) in writes.VariablesWrittenBy(function).Where(write => IsAttribute(write.Variable)))
            {
                var message = $"the attribute '{variable.Declaration.Name}' cannot be assigned to";
                program.Error(function, Codes.AttributeAssigned, message, function.Tree.Locate(node), "copy it to a variable first",
                    Traces.Declared(variable));
            }
        }

        static bool IsAttribute(Symbol? symbol) => symbol is not null && symbol.Has(Traits.Attribute);
    }
}
