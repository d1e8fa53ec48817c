using System.Globalization;
using System.Text;
using System.Xml;

namespace Wesl.Cli.Commands;

internal sealed record JUnitCase(
    string Suite, string Name, SourceLocation? Location, TimeSpan Duration, IReadOnlyList<Diagnostic> Failures);

/// <summary>Test results as the XML that build servers read, with a suite for each module.</summary>
internal static class JUnitReport
{
    public static string Write(IReadOnlyList<JUnitCase> cases)
    {
        var text = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        using (var xml = XmlWriter.Create(text, new() { Indent = true, NewLineChars = "\n", OmitXmlDeclaration = true }))
        {
            StartGroup(xml, "testsuites", "wesl test", cases);
            foreach (var suite in cases.GroupBy(c => c.Suite))
            {
                StartGroup(xml, "testsuite", suite.Key, [.. suite]);
                foreach (var result in suite)
                    WriteCase(xml, result);
                xml.WriteEndElement();
            }
            xml.WriteEndElement();
        }
        return text.Append('\n').ToString();
    }

    private static void StartGroup(XmlWriter xml, string element, string name, IReadOnlyList<JUnitCase> cases)
    {
        xml.WriteStartElement(element);
        Attribute(xml, "name", $"{name}");
        Attribute(xml, "tests", $"{cases.Count}");
        Attribute(xml, "failures", $"{cases.Count(c => c.Failures.Count > 0)}");
        Attribute(xml, "time", $"{cases.Sum(c => c.Duration.TotalSeconds):0.000}");
    }

    private static void WriteCase(XmlWriter xml, JUnitCase result)
    {
        xml.WriteStartElement("testcase");
        Attribute(xml, "classname", $"{result.Suite}");
        Attribute(xml, "name", $"{result.Name}");
        if (result.Location is { } location)
        {
            Attribute(xml, "file", $"{location.File}");
            Attribute(xml, "line", $"{location.Line}");
        }
        Attribute(xml, "time", $"{result.Duration.TotalSeconds:0.000}");
        if (result.Failures is [var first, ..])
        {
            xml.WriteStartElement("failure");
            Attribute(xml, "type", $"{first.Code}");
            Attribute(xml, "message", $"{first.Message}");
            xml.WriteString(Legal(string.Join('\n', result.Failures)));
            xml.WriteEndElement();
        }
        xml.WriteEndElement();
    }

    private static void Attribute(XmlWriter xml, string name, FormattableString value) =>
        xml.WriteAttributeString(name, Legal(value.ToString(CultureInfo.InvariantCulture)));

    // XML has no way to write most control characters, which a comment or a file name may hold.
    private static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
