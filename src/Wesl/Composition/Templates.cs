using Wesl.Diagnostics;
using Wesl.Emit;
using Wesl.Evaluation;
using Wesl.Indexing;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Naming;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Composition;

/// <summary>Makes one copy of a template for each distinct list of arguments.</summary>
internal sealed class Templates(LinkedProgram program)
{
    private const int LongestSuffix = 40;

    private readonly Dictionary<Key, Symbol> _instances = [];
    private long _copiedText;
    private bool _isExhausted;

    /// <summary>The instance that a reference with a template list means, or null after reporting why there is none.</summary>
    public Symbol? Instantiate(Symbol user, int reference, Symbol template)
    {
        var list = user.Tree.TemplateList(reference);
        var written = list < 0 ? [] : user.Tree.Arguments(list);
        var wanted = template.Declaration.TemplateParameterCount;
        if (written.Count != wanted)
        {
            var takes = wanted switch { 0 => "no template arguments", 1 => "1 template argument", _ => $"{wanted} template arguments" };
            var message = $"'{template.Declaration.Name}' takes {takes}, not {written.Count}";
            program.Error(user, Codes.TemplateArguments, message, user.Tree.Locate(reference), null, Traces.Declared(template));
            return null;
        }

        // After an error, names in the arguments may be unresolved, and the copies would only repeat it.
        Symbol? instance = null;
        if (!_isExhausted && !program.Diagnostics.HasErrors && !RefusesLocal(user, list, template))
            program.Attempt(() =>
                instance = Instance(user, reference, new Key(template, [.. written.ConvertAll(node => Argument(user, node, template))])));
        return instance;
    }

    /// <summary>Why an argument cannot stand where its parameter is used, if writing it there would not even be WGSL's syntax.</summary>
    public static string? Misuse(SyntaxTree tree, in Site site, Symbol argument)
    {
        if (site.HasTemplateList && argument is not { Origin: SymbolOrigin.Inline, Evaluated: null })
            return "takes no template arguments";
        if (argument.Origin != SymbolOrigin.Inline)
            return null;

        var statement = site.Node - 1;
        while (tree.KindOf(statement) == NodeKind.Expression)
            statement--;
        return tree.KindOf(statement) == NodeKind.Action && StatementRules.Target(tree, statement) == site.Node ? "cannot be assigned to"
            : argument.Kind != DeclarationKind.Const ? null
            : tree.KindOf(site.Node) == NodeKind.Type ? "is not a type"
            : tree.IsCall(site.Node) ? "cannot be called"
            : tree.Tokens[tree.Nodes[site.Node].EndToken].Kind == TokenKind.Dot ? "has no members"
            : null;
    }

    private bool RefusesLocal(Symbol user, int list, Symbol template)
    {
        var tree = user.Tree;
        for (var node = list; node < tree.Nodes[list].End; node++)
        {
            if (tree.KindOf(node) != NodeKind.Reference || user.Resolve(node).Local is not (var local and >= 0))
                continue;
            var declared = new DiagnosticNote("it is declared here", tree.LocateToken(user.Module.Parsed.Locals[local].NameToken));
            var name = LocalScopes.NameOf(user, local);
            var message = $"'{name}' is a local, so it cannot be a template argument of '{template.Declaration.Name}'";
            program.Error(user, Codes.TemplateArguments, message, tree.Locate(node), "declare it at module scope", declared,
                Traces.Declared(template));
            return true;
        }
        return false;
    }

    /// <summary>A symbol, a type, a value, or the name of something predeclared that is neither.</summary>
    private object Argument(Symbol user, int expression, Symbol template)
    {
        if (user.Tree.SoleReference(expression) is var reference and >= 0 && !user.Tree.IsCall(reference))
        {
            var referent = user.Resolve(reference);
            if (referent.Symbol is { Kind: DeclarationKind.Function or DeclarationKind.Variable or DeclarationKind.Override } symbol)
                return symbol;
            if (referent.IsPredeclared && user.Tree.TemplateList(reference) < 0 && user.PredeclaredName(reference) is var name
                && (KnownWords.IsFunction(referent.Word) || TypeFactory.IsInferable(name)))
            {
                return name;
            }
        }

        var argument = program.Evaluator.Argument(user, expression);
        if (argument.Override is not null)
            throw Evaluator.Failure(user, expression, "a template argument must be a const-expression, or the name of an override");

        // As for arrays, 3 and 3u give one struct. In a function the argument's type can change the result, so there they differ.
        return argument.Value is { Type: WgslScalar } value && value.Kind.IsInteger() && value.Integer <= long.MaxValue
            && template.Kind == DeclarationKind.Struct
            ? ConstValue.OfInteger(ScalarKind.AbstractInt, value.Integer)
            : argument.Value ?? argument.Type ?? (object)argument.Enumerant!;
    }

    private Symbol? Instance(Symbol user, int reference, Key key)
    {
        if (_instances.TryGetValue(key, out var instance))
            return instance;

        var template = key.Template;
        var depth = (user.Details?.Instantiation?.Depth ?? 0) + 1;
        _copiedText += template.Declaration.TextEnd - template.Declaration.TextStart;
        var excess = depth > Limits.TemplateDepth ? $"is instantiated more than {Limits.TemplateDepth} levels deep, perhaps without end"
            : _instances.Count >= Limits.TemplateInstances
                ? $"would make more than {Limits.TemplateInstances} template instances in this link"
            : _copiedText > Limits.TemplateText ? $"would take this link's template instances past {Limits.TemplateText} characters"
            : null;
        if (excess is not null)
        {
            _isExhausted = true;
            program.Error(user, Codes.LimitExceeded, $"'{template.Declaration.Name}' {excess}", user.Tree.Locate(reference), null,
                Traces.Declared(template));
            return null;
        }

        var arguments = new Symbol[key.Arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            var parameter = template.Tree.TokenText(template.Module.Parsed.Locals[template.Declaration.FirstLocal + i].NameToken);
            arguments[i] = Evaluator.At(
                user, reference, (template, parameter, key.Arguments[i]), static it => SymbolFor(it.template, it.parameter, it.Item3));
        }

        instance = template.AddCompanion(SymbolOrigin.Copy, template.Kind, template.Name);
        var spelt = " " + string.Join(' ', key.Arguments).Replace("-", "minus ", StringComparison.Ordinal);
        instance.EnsureDetails().NameSuffix = WantedNames.Sanitize(spelt[..Math.Min(spelt.Length, LongestSuffix)]).TrimEnd('_');
        instance.EnsureDetails().Instantiation = new Instantiation(arguments, user, reference, depth);
        return _instances[key] = instance;
    }

    /// <summary>What a parameter's uses refer to. Simple arguments are written out in place, and others get a declaration.</summary>
    private static Symbol SymbolFor(Symbol template, string parameter, object argument)
    {
        if (argument is Symbol or WgslStruct { Tag: Symbol })
            return argument as Symbol ?? (Symbol)((WgslStruct)argument).Tag!;

        var text = new Snippet();
        if (argument is WgslType type)
            text.AppendFormatted(type);
        else if (argument is ConstValue value)
            text.AppendFormatted(value);
        else
            text.Word((string)argument);

        var kind = argument is ConstValue ? DeclarationKind.Const : DeclarationKind.Alias;
        var isInline = !text.Symbols.Any() && argument is not ConstValue { Type: not WgslScalar };
        var symbol = isInline
            ? template.AddCompanion(SymbolOrigin.Inline, kind, string.Concat(text.Pieces.Select(piece => piece.Text)))
            : template.AddCompanion(SymbolOrigin.Generated, kind, parameter);
        symbol.Evaluated = argument is string ? null : argument;
        symbol.EnsureDetails().Text = isInline
            ? text
            : Snippet.Of($"{(kind == DeclarationKind.Const ? "const" : "alias")} {symbol} = {text};");
        symbol.AddTargets(text.Symbols);
        return symbol;
    }

    private readonly record struct Key(Symbol Template, object[] Arguments)
    {
        public bool Equals(Key other) => Template == other.Template && Arguments.SequenceEqual(other.Arguments);

        public override int GetHashCode() => Arguments.Aggregate(Template.GetHashCode(), HashCode.Combine);
    }
}
