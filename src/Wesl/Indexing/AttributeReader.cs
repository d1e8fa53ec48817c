using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Indexing;

/// <summary>Checks attributes, binds the names in them, and cuts those that are not WGSL.</summary>
internal sealed class AttributeReader(SyntaxTree tree, SiteBuilder sites, DiagnosticBag diagnostics)
{
    /// <summary>Whether a `diagnostic` rule is one of WESL's, which the device must not see.</summary>
    public static bool IsLinkerRule(string? rule) =>
        rule is Codes.UnsupportedWildcard or Codes.CrossPackageWildcard or Codes.WildcardShadow or Codes.BuiltinShadow
            or Codes.ConditionalScope;

    /// <summary>Reads the attributes at the start of <paramref name="owner"/>, and returns the traits that they give.</summary>
    public Traits Read(int owner)
    {
        var (traits, seen) = (Traits.None, 0UL);
        foreach (var attribute in tree.Children(owner))
        {
            if (tree.KindOf(attribute) != NodeKind.Attribute)
                break;
            traits |= ReadOne(attribute, owner);

            // The passes read only the first of a name, so a second would be lost or left as it is.
            var name = tree.AttributeName(attribute);
            var bit = name > Word.WorkgroupSize || name is Word.Diagnostic or Word.Inject || GuardBuilder.IsCondition(name)
                ? 0
                : 1UL << (int)name;
            if ((seen & bit) != 0)
                sites.DeferError(Codes.InvalidAttribute, "this attribute is given twice", tree.Locate(attribute));
            seen |= bit;
        }
        return traits;
    }

    /// <summary>Checks the attributes of an item that is not a declaration, where none could pass through to the output.</summary>
    public void CheckUnprinted(int item, bool takesFilters)
    {
        foreach (var attribute in tree.Children(item))
        {
            if (tree.KindOf(attribute) != NodeKind.Attribute)
                break;
            var name = tree.AttributeName(attribute);
            if (takesFilters && name == Word.Diagnostic)
                ExpectFilter(attribute);
            else if (!GuardBuilder.IsCondition(name) && (!takesFilters || name <= Word.WorkgroupSize))
                diagnostics.Error(Codes.InvalidAttribute, "this attribute would have no effect here", tree.Locate(attribute));
        }
    }

    public Traits ReadOne(int attribute, int owner)
    {
        var name = tree.AttributeName(attribute);
        switch (name)
        {
            case Word.If or Word.Elif or Word.Else:
                if (tree.Nodes[owner].Data == 0)
                    diagnostics.Error(
                        Codes.InvalidCondition, "a condition cannot go here", tree.Locate(attribute), "put it on a whole statement");
                return Cut(attribute, Traits.None);
            case Word.Location or Word.Binding when tree.IsAuto(attribute):
                Expect(attribute, 1, 1);
                return Auto(attribute, owner, name);
            case Word.Location or Word.Binding or Word.Group or Word.Align or Word.Size or Word.Id or Word.BlendSrc or Word.SubgroupSize:
            case Word.WorkgroupSize:
                Expect(attribute, 1, name == Word.WorkgroupSize ? 3 : 1);
                sites.BindAll(attribute);
                return name is Word.Group or Word.Binding && Declares(owner, NodeKind.Variable) ? Traits.Resource : Traits.None;
            case Word.Vertex or Word.Fragment or Word.Compute or Word.Invariant or Word.MustUse:
                Expect(attribute, 0, 0);
                return Declares(owner, NodeKind.Function) ? Stage(name) : Traits.None;
            case Word.Builtin or Word.Interpolate:
                Expect(attribute, 1, name == Word.Interpolate ? 2 : 1, words: true);
                return Traits.None;
            case Word.EarlyDepthTest:
                return Traits.None;
            case Word.Diagnostic:
                ExpectFilter(attribute);
                return IsLinkerRule(tree.WordArgument(attribute, 1)) ? Cut(attribute, Traits.None) : Traits.None;
            case Word.Test or Word.Snapshot or Word.Extent:
                return Cut(attribute, name != Word.Extent && Declares(owner, NodeKind.Function) ? Traits.Test : Traits.None);
            case Word.Attribute or Word.Varying or Word.Hook or Word.Inject or Word.Step or Word.Format or Word.Stream:
                return Cut(attribute, Extension(attribute, owner, name));
            default:
                if (!Composition.TestHarness.IsResourceAttribute(tree, attribute))
                    sites.BindAll(attribute, optional: true);
                return Traits.None;
        }
    }

    private static Traits Stage(Word attribute) => attribute switch
    {
        Word.Vertex => Traits.Vertex,
        Word.Fragment => Traits.Fragment,
        Word.Compute => Traits.Compute,
        _ => Traits.None,
    };

    private Traits Auto(int attribute, int owner, Word name)
    {
        if (name == Word.Binding)
            return Placed(attribute, Declares(owner, NodeKind.Variable), "a module-scope variable", Traits.AutoBinding | Traits.Resource);
        var fits = tree.KindOf(owner) is NodeKind.Member or NodeKind.Parameter or NodeKind.Result
            || tree.Attribute(owner, Word.Attribute) >= 0 || tree.Attribute(owner, Word.Varying) >= 0;
        return Placed(attribute, fits, "an input or output of a stage", Traits.AutoLocation);
    }

    private Traits Extension(int attribute, int owner, Word name)
    {
        var count = name is Word.Attribute or Word.Varying or Word.Hook ? 0 : 1;
        if (!Expect(attribute, count, count, words: name != Word.Inject))
            return Traits.None;
        if (name == Word.Inject
            && (tree.SoleReference(attribute + 1) < 0 || tree.Nodes[attribute + 2].EndToken != tree.LastSegment(attribute + 2) + 1))
        {
            diagnostics.Error(Codes.InvalidAttribute, "'@inject' takes the name or path of a hook", tree.Locate(attribute + 1));
            return Traits.None;
        }

        var isVertexInput = tree.KindOf(owner) is NodeKind.Member or NodeKind.Parameter || tree.Attribute(owner, Word.Attribute) >= 0;
        return name switch
        {
            Word.Attribute => Placed(attribute, Declares(owner, NodeKind.Variable), "a module-scope variable", Traits.Attribute),
            Word.Varying => Placed(attribute, Declares(owner, NodeKind.Variable), "a module-scope variable", Traits.Varying),
            Word.Hook => Placed(attribute, Declares(owner, NodeKind.Function), "a function", Traits.Hook),
            Word.Inject => Placed(attribute, Declares(owner, NodeKind.Function), "a function", Traits.Injection),
            _ => Placed(attribute, isVertexInput, "a vertex input", Traits.VertexLayout),
        };
    }

    private bool Declares(int owner, NodeKind kind) => tree.KindOf(owner) == NodeKind.Item && tree.KindOf(tree.Content(owner)) == kind;

    private Traits Placed(int attribute, bool fits, string place, Traits traits)
    {
        if (!fits)
            sites.DeferError(Codes.InvalidAttribute, $"'{tree.TextOf(attribute)}' goes only on {place}", tree.Locate(attribute));
        return fits ? traits : Traits.None;
    }

    private Traits Cut(int attribute, Traits traits)
    {
        sites.Cut(tree.Nodes[attribute].FirstToken, tree.Nodes[attribute].EndToken);
        return traits;
    }

    private void ExpectFilter(int attribute)
    {
        if (!Expect(attribute, 2, 2))
            return;
        var (severity, rule) = (tree.Nodes[attribute + 1], tree.Nodes[tree.Nodes[attribute + 1].End]);
        if (KindsOf(severity) is not [TokenKind.Name]
            || KindsOf(rule) is not ([TokenKind.Name] or [TokenKind.Name, TokenKind.Dot, TokenKind.Name]))
            diagnostics.Error(Codes.InvalidAttribute, "'@diagnostic' takes the names of a severity and a rule", tree.Locate(attribute));

        TokenKind[] KindsOf(Node node) => Array.ConvertAll(tree.Tokens[node.FirstToken..node.EndToken], token => token.Kind);
    }

    private bool Expect(int attribute, int least, int most, bool words = false)
    {
        var count = 0;
        var fits = most > 0 || tree.Tokens[tree.Nodes[attribute].FirstToken].Kind == TokenKind.At;
        foreach (var argument in tree.Children(attribute))
        {
            count++;
            fits &= !words || (tree.SoleToken(argument) is var token and >= 0 && tree.Tokens[token].Kind == TokenKind.Name);
        }
        if (fits && count >= least && count <= most)
            return true;

        var noun = words ? "name" : "argument";
        var wanted = most == 0
            ? "no arguments"
            : most == 1 ? $"one {noun}" : least == most ? $"{most} {noun}s" : $"{least} to {most} {noun}s";
        diagnostics.Error(
            Codes.InvalidAttribute, $"'@{tree.TokenText(tree.Nodes[attribute].FirstToken + 1)}' takes {wanted}", tree.Locate(attribute));
        return false;
    }
}
