using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>An entry point's inputs and outputs.</summary>
internal sealed class StageInterface
{
    public StageInterface(Symbol entryPoint)
    {
        EntryPoint = entryPoint;
        Inputs = new StageSide(this, isOutput: false);
        Outputs = new StageSide(this, isOutput: true);
    }

    public Symbol EntryPoint { get; }

    public StageSide Inputs { get; }

    public StageSide Outputs { get; }

    public bool IsVertex => EntryPoint.Has(Traits.Vertex);

    public bool IsFragment => EntryPoint.Has(Traits.Fragment);
}

/// <summary>The inputs, or the outputs, of one entry point.</summary>
internal sealed class StageSide(StageInterface stage, bool isOutput)
{
    public StageInterface Stage => stage;

    public bool IsOutput => isOutput;

    /// <summary>Whether these are a vertex stage's outputs or a fragment stage's inputs.</summary>
    public bool IsBetweenStages => isOutput ? stage.IsVertex : stage.IsFragment;

    /// <summary>The author's in declaration order, built-ins among them, and then the spliced ones.</summary>
    public List<StageSlot> Slots { get; } = [];

    /// <summary>The structs that the slots come in, each with the parameter or result node that has it.</summary>
    public List<(Symbol Struct, int Node)> Structs { get; } = [];

    /// <summary>The attributes or varyings that the entry point reaches.</summary>
    public List<SplicedVariable> Spliced { get; } = [];
}

/// <summary>
/// One input or output: a member, parameter or result, or one column of a spliced variable. Entry points that share a struct share its
/// slots.
/// </summary>
/// <param name="owner">The struct, function or variable that declares it.</param>
/// <param name="node">The node that has its attributes.</param>
/// <param name="name">Its name. A result is called `result`.</param>
/// <param name="type">Its type.</param>
internal sealed class StageSlot(Symbol owner, int node, string name, WgslType type)
{
    public Symbol Owner => owner;

    public int Node => node;

    public string Name { get; set; } = name;

    public WgslType Type => type;

    /// <summary>Null for a built-in, and until an automatic one is numbered.</summary>
    public int? Location { get; set; }

    public bool IsAuto { get; init; }

    public string? Builtin { get; init; }

    public string? Interpolation { get; set; }

    public string? Sampling { get; set; }

    public int? BlendSource { get; init; }

    /// <summary>Its `@format`, if it has one and is a vertex input.</summary>
    public AttributeFormat? Format { get; set; }

    public bool IsPerInstance { get; set; }

    /// <summary>The name of a vertex input's buffer.</summary>
    public string Stream { get; set; } = "vertex";

    /// <summary>Whether it comes from an `@attribute` or `@varying`, which is then its <see cref="Owner"/>.</summary>
    public bool IsSpliced => owner.Kind == DeclarationKind.Variable;

    /// <summary>Every side that has it.</summary>
    public List<StageSide> Sides { get; } = [];

    public SourceLocation Place => IsSpliced ? owner.Location
        : owner.Tree.KindOf(node) == NodeKind.Result ? owner.Tree.Locate(node + 1)
        : owner.Tree.LocateToken(owner.Tree.NameToken(node));

    /// <summary>One of its attributes, or -1.</summary>
    public int Attribute(Word word) => owner.Tree.Attribute(node, word);
}

/// <summary>An `@attribute` or `@varying`, with a slot for each location that it takes.</summary>
internal sealed record SplicedVariable(Symbol Symbol, WgslType Type, StageSlot[] Slots)
{
    public bool IsAttribute => Symbol.Has(Traits.Attribute);
}
