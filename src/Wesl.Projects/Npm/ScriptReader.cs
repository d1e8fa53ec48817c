using System.Text;

namespace Wesl.Projects.Npm;

/// <summary>A JavaScript literal: a string, a list of values, the members of an object, or null for anything else.</summary>
internal sealed record ScriptValue(ScriptToken Start, object? Content);

/// <summary>A member of an object literal.</summary>
internal sealed record ScriptMember(ScriptToken Key, ScriptValue Value);

/// <summary>Reads a JavaScript module that only imports, declares and exports literals. Nothing is ever run.</summary>
internal sealed class ScriptReader(ScriptLexer lexer)
{
    private const int Deepest = 32;

    private readonly Dictionary<string, ScriptValue> _variables = [];
    private ScriptToken _token = lexer.Next();
    private ScriptValue? _default, _lastDeclared;

    /// <summary>What each <c>import</c> names.</summary>
    public List<string> Imports { get; } = [];

    /// <summary>The default export, or else <c>weslBundle</c>, or else the last variable.</summary>
    public ScriptValue? ReadExport()
    {
        while (_token.Kind != ScriptTokenKind.End)
            ReadStatement();
        return _default ?? _variables.GetValueOrDefault("weslBundle") ?? _lastDeclared;
    }

    private void ReadStatement()
    {
        if (_token.Kind == ScriptTokenKind.String || At(";"))
            Advance();
        else if (Skip("import"))
        {
            while (_token.Kind == ScriptTokenKind.Word || At("{") || At("}") || At(",") || At("*"))
                Advance();
            Imports.Add(Expect(ScriptTokenKind.String, "the name of a package in quotes").Text);
        }
        else if (!Skip("export"))
            ReadDeclaration();
        else if (Skip("default"))
            _default = ReadValue("default", 0);
        else if (Skip("{"))
            ReadList("}", "export", ReadExportedName);
        else
            ReadDeclaration();
    }

    private void ReadExportedName()
    {
        var name = Expect(ScriptTokenKind.Word, "a name").Text;
        if (Skip("as") && Expect(ScriptTokenKind.Word, "a name").Text == "default")
            _default = _variables.GetValueOrDefault(name);
    }

    private void ReadDeclaration()
    {
        if (!Skip("const") && !Skip("let") && !Skip("var"))
            throw Unexpected("'import', 'export' or 'const'");
        do
        {
            var name = Expect(ScriptTokenKind.Word, "a name").Text;
            Expect("=", name);
            _variables[name] = _lastDeclared = ReadValue(name, 0);
        }
        while (Skip(","));
    }

    private ScriptValue ReadValue(string field, int depth)
    {
        var start = _token;
        if (depth > Deepest)
            throw lexer.Error($"'{field}' is nested more than {Deepest} deep", start.Offset);
        if (Skip("{"))
        {
            var members = new List<ScriptMember>();
            ReadList("}", field, () => members.Add(ReadMember(field, depth)));
            return new(start, members);
        }
        if (Skip("["))
        {
            var items = new List<ScriptValue>();
            ReadList("]", field, () => items.Add(ReadValue(field, depth + 1)));
            return new(start, items);
        }
        if (start.Kind == ScriptTokenKind.Word)
            return Variable(Advance());

        var text = new StringBuilder();
        do
            text.Append(Expect(ScriptTokenKind.String, $"a string, an object or a list for '{field}'").Text);
        while (Skip("+"));
        return new(start, text.ToString());
    }

    private ScriptMember ReadMember(string field, int depth)
    {
        var key = _token.Kind == ScriptTokenKind.String ? Advance() : Expect(ScriptTokenKind.Word, $"the name of a field in '{field}'");
        if (key.Kind == ScriptTokenKind.Word && (At(",") || At("}")))
            return new(key, Variable(key));
        Expect(":", key.Text);
        return new(key, ReadValue(key.Text, depth + 1));
    }

    private ScriptValue Variable(ScriptToken name) => _variables.GetValueOrDefault(name.Text) ?? new(name, null);

    private void ReadList(string closer, string field, Action readItem)
    {
        while (!Skip(closer))
        {
            readItem();
            if (!Skip(",") && !At(closer))
                throw Unexpected($"',' or '{closer}' in '{field}'");
        }
    }

    private bool At(string text) => _token.Kind != ScriptTokenKind.String && _token.Text == text;

    private bool Skip(string text)
    {
        var found = At(text);
        if (found)
            Advance();
        return found;
    }

    private ScriptToken Advance()
    {
        var token = _token;
        _token = lexer.Next();
        return token;
    }

    private ScriptToken Expect(ScriptTokenKind kind, string what) => _token.Kind == kind ? Advance() : throw Unexpected(what);

    private void Expect(string symbol, string after)
    {
        if (!Skip(symbol))
            throw Unexpected($"'{symbol}' after '{after}'");
    }

    private WeslException Unexpected(string expected) =>
        lexer.Error($"expected {expected}; a bundle is read as data and never run", _token.Offset, _token.Length);
}
