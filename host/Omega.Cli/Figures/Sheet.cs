using System.Xml.Linq;
using OxyPlot;

namespace Omega.Cli.Figures;

/// <summary>
/// Sets a title, framed panels one above another, and their legend on one SVG page.
/// Text is anchored and never clipped, so the page reads the same in whatever font the viewer has.
/// </summary>
internal static class Sheet
{
    public const double Width = 760;
    private const double TitleSize = 15;
    private const double Edge = 12;
    private const double RightMargin = 28;
    private const double BottomMargin = 64;

    public static XNamespace Svg { get; } = "http://www.w3.org/2000/svg";

    public static string Compose(string title, double panelHeight, params PlotModel[] panels)
    {
        XElement page = new(Svg + "svg", new XAttribute("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif"));
        page.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        page.Add(new XElement(Svg + "title", Markup.Plain(title)));
        double top = Edge;
        foreach (string line in Wrap(title))
        {
            top += 1.3 * TitleSize;
            page.Add(Text(line, Width / 2, top, TitleSize, "middle"));
        }

        double leftMargin = panels.Max(panel => LeftMarginOf(panel, panelHeight));
        foreach ((int index, PlotModel panel) in panels.Index())
        {
            panel.PlotMargins = new(leftMargin, Edge, RightMargin, BottomMargin);
            XElement group = Element("g", ("transform", Invariant($"translate(0 {top})")));
            group.Add(Render(panel, panelHeight, Invariant($"panel{index + 1}-")));
            if (panels.Length > 1)
            {
                group.Add(Text($"({(char)('a' + index)})", Edge, Edge + TitleSize, TitleSize, "start"));
            }

            page.Add(group);
            top += panelHeight;
        }

        double height = Math.Ceiling(Legend.Draw(page, panels.SelectMany(panel => panel.Series), top) + Edge);
        page.Add(new XAttribute("width", Width), new XAttribute("height", height));
        page.Add(new XAttribute("viewBox", Invariant($"0 0 {Width} {height}")));
        foreach (XElement text in page.Descendants(Svg + "text").ToArray())
        {
            text.SetAttributeValue("font-family", null);
            Markup.Expand(text);
        }

        return page.ToString().ReplaceLineEndings("\n") + "\n";
    }

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    public static XElement Text(string text, double x, double y, double size, string anchor)
    {
        XElement element = Element("text", ("x", Math.Round(x, 1)), ("y", Math.Round(y, 1)), ("font-size", size), ("text-anchor", anchor));
        element.Value = text;
        return element;
    }

    // The room that OxyPlot asks for the panel's tick labels and its axis title.
    private static double LeftMarginOf(PlotModel panel, double height)
    {
        panel.PlotMargins = new(double.NaN, Edge, RightMargin, BottomMargin);
        Export(panel, height);
        return panel.ActualPlotMargins.Left + (2 * Edge);
    }

    private static string Export(PlotModel panel, double height) => new SvgExporter
    {
        Width = Width,
        Height = height,
        IsDocument = false,
        UseVerticalTextAlignmentWorkaround = true,
        TextMeasurer = new TextMeasurer(),
    }.ExportToString(panel);

    // Every panel numbers its clip paths from 1.
    private static IEnumerable<XElement> Render(PlotModel panel, double height, string idPrefix)
    {
        XElement svg = XElement.Parse(Export(panel, height));
        foreach (XAttribute attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name == "id")
            {
                attribute.Value = idPrefix + attribute.Value;
            }
            else if (attribute.Name == "clip-path")
            {
                attribute.Value = attribute.Value.Replace("#", "#" + idPrefix, StringComparison.Ordinal);
            }
        }

        // Text leaves the groups that clip it.
        XElement[] texts = [.. svg.Descendants(Svg + "text")];
        texts.Remove();
        return [.. svg.Elements(), .. texts];
    }

    private static List<string> Wrap(string title)
    {
        List<string> lines = [];
        foreach (string word in title.Split(' '))
        {
            if (lines.Count > 0 && TextMeasurer.Width($"{lines[^1]} {word}", TitleSize) <= Width - (2 * Edge))
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
