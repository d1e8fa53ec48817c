using System.Globalization;
using System.Text;
using Wesl.Projects.Files;

namespace Wesl.Projects.Npm;

internal enum ScriptTokenKind { End, Word, String, Symbol }

/// <summary>A token of JavaScript. A string's text is its value.</summary>
internal readonly record struct ScriptToken(ScriptTokenKind Kind, string Text, int Offset, int Length);

/// <summary>Splits the little of JavaScript that data needs: words, strings, comments and single symbols.</summary>
internal sealed class ScriptLexer(ModuleSource source)
{
    private readonly string _text = source.Text;
    private int _at;

    public ScriptToken Next()
    {
        SkipBlanks();
        var start = _at;
        if (_at == _text.Length)
            return new(ScriptTokenKind.End, "", start, 0);
        if (_text[_at] is '"' or '\'' or '`')
            return new(ScriptTokenKind.String, ReadString(), start, _at - start);
        while (_at < _text.Length && (char.IsLetterOrDigit(_text[_at]) || _text[_at] is '_' or '$'))
            _at++;
        return _at > start
            ? new(ScriptTokenKind.Word, _text[start.._at], start, _at - start)
            : new(ScriptTokenKind.Symbol, _text[start..++_at], start, 1);
    }

    public WeslException Error(string message, int offset, int length = 1, string code = ProjectCodes.InvalidBundle) =>
        ProjectCodes.Error(code, message, TextFile.Locate(source, offset, length));

    private void SkipBlanks()
    {
        while (true)
        {
            var rest = _text.AsSpan(_at);
            if (rest is ['/', '/', ..])
                _at += rest.IndexOfAny("\r\n\u2028\u2029") is var end and >= 0 ? end : rest.Length;
            else if (rest is ['/', '*', .. var comment])
                _at += comment.IndexOf("*/") is var end and >= 0 ? end + 4 : throw Error("this comment is never closed", _at, 2);
            else if (rest is [var c, ..] && char.IsWhiteSpace(c))
                _at++;
            else
                return;
        }
    }

    private string ReadString()
    {
        var start = _at;
        var quote = _text[_at++];
        var value = new StringBuilder();
        while (true)
        {
            if (_at == _text.Length || (quote != '`' && _text[_at] is '\r' or '\n'))
                throw Error("this string is never closed", start);
            var c = _text[_at++];
            if (c == quote)
                return value.ToString();
            if (quote == '`' && c == '$' && Skip('{'))
                throw Error("'${' would run code, and a bundle is only read as data", _at - 2, 2);
            if (c == '\\' && _at < _text.Length)
                ReadEscape(value);
            else
                value.Append(c);
        }
    }

    private void ReadEscape(StringBuilder value)
    {
        var c = _text[_at++];
        if ("ntrbfv0".IndexOf(c) is var simple and >= 0)
            value.Append("\n\t\r\b\f\v\0"[simple]);
        else if (c == 'u' && Skip('{'))
        {
            var code = ReadHex(_text.IndexOf('}', _at) - _at);
            value.Append(code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code));
            _at++;
        }
        else if (c is 'u' or 'x')
            value.Append((char)ReadHex(c == 'u' ? 4 : 2));
        else if (char.IsAsciiDigit(c))
            throw Error("octal escapes are not allowed in a module", _at - 2, 2);
        else if (c == '\r')
            Skip('\n');
        else if (c is not ('\n' or '\u2028' or '\u2029'))
            value.Append(c);
    }

    private int ReadHex(int digits)
    {
        if (digits < 0 || _at + digits > _text.Length
            || !uint.TryParse(_text.AsSpan(_at, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code)
            || code > 0x10FFFF)
            throw Error("this escape is not a character's number in hexadecimal", _at);
        _at += digits;
        return (int)code;
    }

    private bool Skip(char c)
    {
        var found = _at < _text.Length && _text[_at] == c;
        _at += found ? 1 : 0;
        return found;
    }
}
