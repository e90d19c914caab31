using OxyPlot;

namespace Omega.Cli.Figures;

/// <summary>Estimates widths in Arial. OxyPlot's own measurer makes text too narrow and gives Greek letters no width, so labels collide.</summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) => new(fontSize * (text ?? string.Empty).Sum(Width), 1.15 * fontSize);

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize) =>
        throw new NotSupportedException();

    public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    public override void PopClip() => throw new NotSupportedException();

    private static double Width(char letter) => letter switch
    {
        'i' or 'j' or 'l' or '\'' => 0.23,
        ' ' or '.' or ',' or ':' or 'f' or 't' or 'I' or '/' => 0.28,
        'r' or '(' or ')' or '-' => 0.34,
        'm' or 'M' or 'W' or 'ω' => 0.84,
        _ => char.IsUpper(letter) || letter == 'w' ? 0.69 : 0.56,
    };
}
