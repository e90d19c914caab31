using OxyPlot;

namespace Omega.Cli.Figures;

/// <summary>
/// Estimates widths in DejaVu Sans, the widest font that a viewer is likely to put in Arial's place.
/// OxyPlot's own measurer makes text too narrow and gives Greek letters no width, so labels collide.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    // The height is that of a digit, because OxyPlot places the baseline by it.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? string.Empty, fontSize), 0.73 * fontSize);

    public static double Width(string text, double fontSize) =>
        fontSize * Markup.Pieces(text).Sum(piece => piece.Text.Sum(Width) * (piece.Drop == 0 ? 1 : Markup.ScriptSize));

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin) =>
        throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize) =>
        throw new NotSupportedException();

    public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    public override void PopClip() => throw new NotSupportedException();

    private static double Width(char letter) => letter switch
    {
        'i' or 'j' or 'l' or 'I' or '\'' => 0.29,
        ' ' or '.' or ',' or ':' or 'f' or '/' or '-' => 0.34,
        'r' or 't' or '(' or ')' => 0.41,
        'c' or 's' or 'z' => 0.54,
        'm' or 'M' or 'W' or '%' or >= '\u2E80' => 1,
        'w' or 'ω' or '=' or '−' or '×' or '+' or '∞' or '≥' => 0.84,
        _ => char.IsUpper(letter) ? 0.73 : 0.64,
    };
}
