using System.Globalization;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Wesl.Projects.Files;

namespace Wesl.Projects.Manifests;

/// <summary>Turns TOML into fields that know their places.</summary>
internal static class TomlFields
{
    private const int MostErrors = 10;
    private const int LongestKey = 64;

    public static Field.Table Parse(ModuleSource source)
    {
        var top = new Field(source, "", "", 0, 1) { Value = new Field.Table() };
        var document = ParseSyntax(source);
        foreach (var pair in document.KeyValues)
            Assign(top, pair);
        foreach (var table in document.Tables)
        {
            var field = Descend(top, table.Name!);
            if (table is TableArraySyntax)
                continue;
            field.Value ??= new Field.Table();
            foreach (var pair in table.Items)
                Assign(field, pair);
        }
        return (Field.Table)top.Value;
    }

    private static DocumentSyntax ParseSyntax(ModuleSource source)
    {
        try
        {
            // Tomlyn throws on a backslash at the very end of its input.
            var document = SyntaxParser.Parse(WithoutLoneReturns(source.Text) + "\n", source.FileName);
            return !document.HasErrors ? document : throw new WeslException([.. document.Diagnostics
                .Where(message => message.Kind == DiagnosticMessageKind.Error)
                .OrderBy(message => (uint)message.Span.Offset)
                .DistinctBy(message => message.Span.Start.Line)
                .Take(MostErrors)
                .Select(message => Invalid(message.Message, message.Span.Offset, message.Span.Length))]);
        }
        catch (TomlException exception)
        {
            throw new WeslException(Invalid(exception.Message, exception.Span?.Offset ?? 0, 1));
        }

        Diagnostic Invalid(string message, int offset, int length) => new(DiagnosticSeverity.Error, ProjectCodes.InvalidManifest,
            $"invalid TOML: {message.Replace("`\u00A0`", "(a no-break space)", StringComparison.Ordinal)}",
            TextFile.Locate(source, offset < 0 ? source.Text.Length : offset, length));
    }

    // TOML ends no line with a lone carriage return, but shaders may. Offsets stay as they are.
    private static string WithoutLoneReturns(string text) => string.Create(text.Length, text, static (copy, text) =>
    {
        for (var i = 0; i < text.Length; i++)
            copy[i] = text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n') ? '\n' : text[i];
    });

    private static void Assign(Field table, KeyValueSyntax pair) => Fill(Descend(table, pair.Key!), pair.Value);

    private static Field Descend(Field field, KeySyntax key)
    {
        if (key.DotKeys.ChildrenCount > LongestKey)
            throw field.Child("key", key.Span.Offset, key.Span.Length).Error($"has more than {LongestKey} parts");
        foreach (var part in key.DotKeys.Select(dotted => dotted.Key).Prepend(key.Key))
        {
            var name = (part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value) ?? "";
            if (field.Value is not Field.Table table)
                field.Value = table = new Field.Table();
            field = table[name] ?? table.Add(field.Child(name, part!.Span.Offset, part.Span.Length));
        }
        return field;
    }

    private static Field Fill(Field field, ValueSyntax? value)
    {
        field.Value = value switch
        {
            StringValueSyntax text => text.Value,
            BooleanValueSyntax boolean => boolean.Value,
            IntegerValueSyntax integer => new Field.Number(integer.Value.ToString(CultureInfo.InvariantCulture)),
            FloatValueSyntax real when double.IsFinite(real.Value) =>
                new Field.Number(real.Token!.Text!.Replace("_", "", StringComparison.Ordinal).TrimStart('+')),
            ArraySyntax array =>
                array.Items.Select(item => Fill(field.Item(item.Value!.Span.Offset, item.Value.Span.Length), item.Value)).ToList(),
            InlineTableSyntax => new Field.Table(),
            _ => null,
        };
        if (value is InlineTableSyntax inline)
        {
            foreach (var item in inline.Items)
                Assign(field, item.KeyValue!);
        }
        return field;
    }
}
