using System.Text;
using System.Xml;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads one XML file of a workbook forwards, element by element, in a bounded amount of memory.</summary>
internal sealed class XlsxPart : IDisposable
{
    // XmlReader holds a whole tag or text, every open element, and every name that it has met.
    private const int MaxNodeBytes = 1024 * 1024;
    private const int MaxDepth = 64;
    private const int MaxNameCharacters = 100_000;

    private readonly NodeLimitedStream _source;
    private readonly XmlReader _xml;
    private readonly StringBuilder _text = new();

    public XlsxPart(Stream content)
    {
        _source = new NodeLimitedStream(content);
        _xml = XmlReader.Create(_source, new XmlReaderSettings { NameTable = new LimitedNames() });
        while (_xml.NodeType != XmlNodeType.Element)
            Advance();
    }

    /// <summary>An attribute of the present element, or null.</summary>
    public string? this[string name] => _xml.GetAttribute(name);

    /// <summary>The r:id attribute, whose namespace differs between the editions of the format.</summary>
    public string? LinkId =>
        _xml.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? _xml.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");

    public bool IsOn(string name) => this[name] is "1" or "true";

    public int? Whole(string name) => this[name] is { } text ? XmlConvert.ToInt32(text) : null;

    /// <summary>Stops at each element directly inside the present one, and gives its name.</summary>
    public IEnumerable<string> Children()
    {
        if (_xml.IsEmptyElement)
            yield break;

        var depth = _xml.Depth;
        for (Advance(); _xml.Depth > depth; Advance())
        {
            if (_xml.NodeType == XmlNodeType.Element && _xml.Depth == depth + 1)
                yield return _xml.LocalName;
        }
    }

    public IEnumerable<string> Children(string name) => Children().Where(child => child == name);

    /// <summary>The text inside the present element.</summary>
    public string Text()
    {
        if (_xml.IsEmptyElement)
            return "";

        _text.Clear();
        var depth = _xml.Depth;
        for (Advance(); _xml.Depth > depth; Advance())
        {
            if (_xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction) && _text.Length <= GridCell.MaxLength)
                _text.Append(_xml.Value);
        }

        return _text.ToString();
    }

    /// <summary>The text of a string item, which may come in runs of several fonts. Its phonetic guide is left out.</summary>
    public string RichText()
    {
        var text = new StringBuilder();
        foreach (var child in Children())
        {
            var pieces = child == "r" ? Children("t") : [child];
            foreach (var piece in pieces)
            {
                if (piece == "t" && text.Length <= GridCell.MaxLength)
                    text.Append(Text());
            }
        }

        // A workbook writes what XML cannot hold as _x000D_.
        return XmlConvert.DecodeName(text.ToString());
    }

    public void Dispose()
    {
        _xml.Dispose();
        _source.Dispose();
    }

    private static RefusalException TooIntricate() => RefusalException.Invalid("table.intricate");

    private void Advance()
    {
        _source.BeginNode();
        if (!_xml.Read())
            throw new XmlException("The XML ends early.");
        if (_xml.Depth > MaxDepth)
            throw TooIntricate();
    }

    private sealed class LimitedNames : NameTable
    {
        private int _characters;

        public override string Add(char[] key, int start, int len) => Get(key, start, len) ?? Add(new string(key, start, len));

        public override string Add(string key)
        {
            _characters += Get(key) is null ? key.Length : 0;
            return _characters <= MaxNameCharacters ? base.Add(key) : throw TooIntricate();
        }
    }

    private sealed class NodeLimitedStream(Stream content) : Stream
    {
        private int _readInNode;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public void BeginNode() => _readInNode = 0;

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = content.Read(buffer, offset, count);
            _readInNode += read;
            return _readInNode <= MaxNodeBytes ? read : throw TooIntricate();
        }

        public override void Flush() => content.Flush();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            base.Dispose(disposing);
        }
    }
}
